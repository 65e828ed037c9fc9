package dev.fragilis.internal.math;

import static dev.fragilis.internal.math.SimdElementary.LANES;
import static dev.fragilis.internal.math.SimdElementary.WIDTH;
import static dev.fragilis.internal.math.SimdElementary.polynomial;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** The formulas of {@link PlainKernels} in vector instructions, as short passes over a block. */
final class SimdKernels implements Kernels {
  private final SimdElementary elementary = new SimdElementary();
  private final SimdBetaFraction fraction = new SimdBetaFraction();
  private final double[] first = new double[BLOCK];
  private final double[] second = new double[BLOCK];
  private final double[] third = new double[BLOCK];
  private final double[] fourth = new double[BLOCK];

  /** An x86 with only two lanes has no fused multiply-add, and emulating one is very slow. */
  @Override
  public boolean suitsProcessor() {
    return WIDTH >= 4 || "aarch64".equals(System.getProperty("os.arch"));
  }

  @Override
  public void exp(double[] x, double[] value, int n) {
    elementary.exp(x, value, n);
  }

  @Override
  public void log(double[] x, double[] value, int n) {
    elementary.log(x, value, n);
  }

  @Override
  public void logPhi(double[] z, double[] value, double[] slope, int n) {
    double[] scaled = first;
    double[] exponent = second;
    double[] bell = third;
    mapTail(z, bell, fourth, exponent, n);
    polynomial(Normal.TAIL, bell, scaled, n);
    elementary.ordinaryExp(exponent, bell, n);
    chooseSide(z, scaled, fourth, bell, exponent, n);
    elementary.ordinaryLog(scaled, value, n);
    joinLogPhi(scaled, bell, exponent, value, slope, n);
  }

  private static void mapTail(
      double[] z, double[] mapped, double[] reciprocal, double[] exponent, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector t = DoubleVector.fromArray(LANES, z, i).abs();
      DoubleVector inverse = DoubleVector.broadcast(LANES, 1.0).div(t.add(Normal.TAIL_CENTRE));
      inverse.intoArray(reciprocal, i);
      inverse.mul(-2 * Normal.TAIL_CENTRE).add(1).intoArray(mapped, i);
      t.mul(t).mul(-0.5).intoArray(exponent, i);
    }
  }

  /**
   * Leaves Phi(z) = scaled exp(exponent) and phi(z) / Phi(z) = bell / (scaled sqrt(2 pi)). Above 0,
   * the exponent takes up what rounding 1 - tail loses.
   */
  private static void chooseSide(
      double[] z, double[] scaled, double[] reciprocal, double[] bell, double[] exponent, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      VectorMask<Double> negative = DoubleVector.fromArray(LANES, z, i).lt(0);
      DoubleVector one = DoubleVector.broadcast(LANES, 1.0);
      DoubleVector mills =
          DoubleVector.fromArray(LANES, scaled, i)
              .mul(DoubleVector.fromArray(LANES, reciprocal, i));
      DoubleVector power = DoubleVector.fromArray(LANES, exponent, i);
      DoubleVector height =
          DoubleVector.fromArray(LANES, bell, i)
              .blend(DoubleVector.zero(LANES), power.lt(-SimdElementary.LARGEST_EXPONENT));
      DoubleVector tail = mills.mul(height);
      DoubleVector body = one.sub(tail);
      body.blend(mills, negative).intoArray(scaled, i);
      height.blend(one, negative).intoArray(bell, i);
      one.sub(body).sub(tail).blend(power, negative).intoArray(exponent, i);
    }
  }

  private static void joinLogPhi(
      double[] scaled, double[] bell, double[] exponent, double[] value, double[] slope, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector.fromArray(LANES, value, i)
          .add(DoubleVector.fromArray(LANES, exponent, i))
          .intoArray(value, i);
      DoubleVector.fromArray(LANES, bell, i)
          .mul(Normal.INVERSE_SQRT_TWO_PI)
          .div(DoubleVector.fromArray(LANES, scaled, i))
          .intoArray(slope, i);
    }
  }

  @Override
  public void logGamma(double[] x, double[] value, double[] slope, int n) {
    double[] shifted = first;
    double[] logShifted = second;
    undoShift(x, third, slope, n);
    elementary.log(third, value, n);
    shift(x, shifted, third, n);
    elementary.log(shifted, logShifted, n);
    polynomial(Special.LOG_GAMMA_SERIES, third, fourth, n);
    joinLogGamma(shifted, logShifted, fourth, third, value, n);
    polynomial(Special.DIGAMMA_SERIES, third, fourth, n);
    joinDigamma(shifted, logShifted, fourth, third, slope, n);
  }

  /** Stores x (x + 1) ... (x + 7), and its logarithmic derivative. */
  private static void undoShift(double[] x, double[] product, double[] slope, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector held = DoubleVector.fromArray(LANES, x, i).min(Special.LARGEST_SHIFTED);
      DoubleVector u = held.mul(held.add(7));
      DoubleVector whole = u.add(28).mul(u).add(252).mul(u).add(720).mul(u);
      DoubleVector byU = u.mul(4).add(84).mul(u).add(504).mul(u).add(720);
      whole.intoArray(product, i);
      held.add(held).add(7).mul(byU).div(whole).intoArray(slope, i);
    }
  }

  private static void shift(double[] x, double[] shifted, double[] inverseSquare, int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector y = DoubleVector.fromArray(LANES, x, i).add(Special.SHIFT);
      y.intoArray(shifted, i);
      DoubleVector.broadcast(LANES, 1.0).div(y.mul(y)).intoArray(inverseSquare, i);
    }
  }

  private static void joinLogGamma(
      double[] shifted,
      double[] log,
      double[] series,
      double[] inverseSquare,
      double[] value,
      int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector y = DoubleVector.fromArray(LANES, shifted, i);
      DoubleVector remainder =
          DoubleVector.fromArray(LANES, inverseSquare, i)
              .mul(y)
              .mul(DoubleVector.fromArray(LANES, series, i));
      y.sub(0.5)
          .mul(DoubleVector.fromArray(LANES, log, i))
          .sub(y)
          .add(Normal.LOG_SQRT_TWO_PI)
          .add(remainder)
          .sub(DoubleVector.fromArray(LANES, value, i))
          .intoArray(value, i);
    }
  }

  private static void joinDigamma(
      double[] shifted,
      double[] log,
      double[] series,
      double[] inverseSquare,
      double[] slope,
      int n) {
    for (int i = 0; i < n; i += WIDTH) {
      DoubleVector remainder =
          DoubleVector.fromArray(LANES, shifted, i)
              .mul(0.5)
              .add(DoubleVector.fromArray(LANES, series, i))
              .mul(DoubleVector.fromArray(LANES, inverseSquare, i));
      DoubleVector.fromArray(LANES, log, i)
          .sub(remainder)
          .sub(DoubleVector.fromArray(LANES, slope, i))
          .intoArray(slope, i);
    }
  }

  @Override
  public void betaFraction(
      double[] x, double[] a, double[] b, double[] value, double[] byA, double[] byB, int n) {
    fraction.evaluate(x, a, b, value, byA, byB, n);
  }
}
