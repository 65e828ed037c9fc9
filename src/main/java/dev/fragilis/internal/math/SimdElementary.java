package dev.fragilis.internal.math;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Polynomials, exp and log in vector instructions.
 *
 * <p>The module's own exp and log change in the last bit once compiled, and one seed must give one
 * answer, so these use only exactly rounded operations. Each method is one short pass over arrays,
 * since the JIT stops inlining a long one and then allocates every vector.
 */
final class SimdElementary {
  static final VectorSpecies<Double> LANES =
      DoubleVector.SPECIES_PREFERRED.length() > 8
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  static final int WIDTH = LANES.length();
  static final double LARGEST_EXPONENT = 700;

  /** ln 2 in two parts, the first short enough that its product with an exponent is exact. */
  private static final double LN2_HIGH = 0x1.62e42feep-1;

  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, and leaves that number in the lowest bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final long ONE_BITS = Double.doubleToRawLongBits(1);
  private static final long SQRT_HALF_BITS = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final long TWO_TO_52_BITS = Double.doubleToRawLongBits(0x1p52);
  private static final long MANTISSA = (1L << 52) - 1;

  /** Taylor's series of exp, which holds to 4e-18 within ln 2 / 2 of 0. */
  private static final double[] EXP_SERIES = new double[14];

  /** The series of 2 atanh(s) / s in s^2, which holds to 1e-18 for s within 0.172 of 0. */
  private static final double[] LOG_SERIES = new double[11];

  static {
    double factorial = 1;
    for (int k = 0; k < EXP_SERIES.length; k++) {
      EXP_SERIES[EXP_SERIES.length - 1 - k] = 1 / factorial;
      factorial *= k + 1;
    }
    for (int k = 0; k < LOG_SERIES.length; k++) {
      LOG_SERIES[LOG_SERIES.length - 1 - k] = 2.0 / (2 * k + 1);
    }
  }

  private final double[] reduced = new double[Kernels.BLOCK];
  private final double[] power = new double[Kernels.BLOCK];
  private final double[] series = new double[Kernels.BLOCK];

  /** Evaluates four vectors at once, so that one's multiplication runs while another's waits. */
  static void polynomial(double[] highestFirst, double[] x, double[] value, int n) {
    for (int i = 0; i < n; i += 4 * WIDTH) {
      DoubleVector x0 = DoubleVector.fromArray(LANES, x, i);
      DoubleVector x1 = DoubleVector.fromArray(LANES, x, i + WIDTH);
      DoubleVector x2 = DoubleVector.fromArray(LANES, x, i + 2 * WIDTH);
      DoubleVector x3 = DoubleVector.fromArray(LANES, x, i + 3 * WIDTH);
      DoubleVector p0 = DoubleVector.broadcast(LANES, highestFirst[0]);
      DoubleVector p1 = p0;
      DoubleVector p2 = p0;
      DoubleVector p3 = p0;
      for (int k = 1; k < highestFirst.length; k++) {
        DoubleVector coefficient = DoubleVector.broadcast(LANES, highestFirst[k]);
        p0 = p0.fma(x0, coefficient);
        p1 = p1.fma(x1, coefficient);
        p2 = p2.fma(x2, coefficient);
        p3 = p3.fma(x3, coefficient);
      }
      p0.intoArray(value, i);
      p1.intoArray(value, i + WIDTH);
      p2.intoArray(value, i + 2 * WIDTH);
      p3.intoArray(value, i + 3 * WIDTH);
    }
  }

  void exp(double[] x, double[] value, int n) {
    ordinaryExp(x, value, n);
    for (int i = 0; i < n; i++) {
      if (!(Math.abs(x[i]) <= LARGEST_EXPONENT)) {
        value[i] = Math.exp(x[i]);
      }
    }
  }

  void log(double[] x, double[] value, int n) {
    ordinaryLog(x, value, n);
    for (int i = 0; i < n; i++) {
      if (!(x[i] >= Double.MIN_NORMAL && x[i] <= Double.MAX_VALUE)) {
        value[i] = Math.log(x[i]);
      }
    }
  }

  /** Computes exp, and anything where x is further than {@link #LARGEST_EXPONENT} from 0. */
  void ordinaryExp(double[] x, double[] value, int n) {
    splitPowerOfTwo(x, reduced, power, n);
    polynomial(EXP_SERIES, reduced, series, n);
    multiply(series, power, value, n);
  }

  /** Computes log, and some finite number where x is not positive, finite and normal. */
  void ordinaryLog(double[] x, double[] value, int n) {
    splitExponent(x, reduced, power, n);
    multiply(reduced, reduced, value, n);
    polynomial(LOG_SERIES, value, series, n);
    joinLog(reduced, series, power, value, n);
  }

  private static void multiply(double[] a, double[] b, double[] product, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.fromArray(LANES, a, i)
          .mul(DoubleVector.fromArray(LANES, b, i))
          .intoArray(product, i);
    }
  }

  /** Writes x as k ln 2 + rest, and stores the rest and 2^k. */
  private static void splitPowerOfTwo(double[] x, double[] rest, double[] power, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector lanes = DoubleVector.fromArray(LANES, x, i);
      DoubleVector rounded = lanes.mul(1 / (LN2_HIGH + LN2_LOW)).add(ROUNDER);
      DoubleVector k = rounded.sub(ROUNDER);
      lanes.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW)).intoArray(rest, i);
      LongVector bits = rounded.reinterpretAsLongs().lanewise(LSHL, 52).add(ONE_BITS);
      bits.reinterpretAsDoubles().intoArray(power, i);
    }
  }

  /** Writes x as 2^k m with m within a factor sqrt 2 of 1, and stores (m - 1) / (m + 1) and k. */
  private static void splitExponent(double[] x, double[] ratio, double[] exponent, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      LongVector bits =
          DoubleVector.fromArray(LANES, x, i).reinterpretAsLongs().add(ONE_BITS - SQRT_HALF_BITS);
      DoubleVector m = bits.and(MANTISSA).add(SQRT_HALF_BITS).reinterpretAsDoubles();
      m.sub(1).div(m.add(1)).intoArray(ratio, i);
      DoubleVector k = bits.lanewise(LSHR, 52).add(TWO_TO_52_BITS).reinterpretAsDoubles();
      k.sub(0x1p52 + 1023).intoArray(exponent, i);
    }
  }

  private static void joinLog(
      double[] ratio, double[] series, double[] exponent, double[] value, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.fromArray(LANES, ratio, i)
          .mul(DoubleVector.fromArray(LANES, series, i))
          .add(DoubleVector.fromArray(LANES, exponent, i).mul(LN2_HIGH + LN2_LOW))
          .intoArray(value, i);
    }
  }
}
