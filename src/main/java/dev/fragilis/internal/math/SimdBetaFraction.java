package dev.fragilis.internal.math;

import static dev.fragilis.internal.math.SimdElementary.LANES;
import static dev.fragilis.internal.math.SimdElementary.WIDTH;

import jdk.incubator.vector.DoubleVector;

/**
 * The continued fraction of {@link PlainKernels}, with all the rows of a block in step. A suffix A
 * or B marks a derivative in that shape.
 */
final class SimdBetaFraction {
  private final double[] term = new double[Kernels.BLOCK];
  private final double[] termA = new double[Kernels.BLOCK];
  private final double[] termB = new double[Kernels.BLOCK];
  private final double[] ratio = new double[Kernels.BLOCK];
  private final double[] ratioA = new double[Kernels.BLOCK];
  private final double[] ratioB = new double[Kernels.BLOCK];
  private final double[] step = new double[Kernels.BLOCK];
  private final double[] stepA = new double[Kernels.BLOCK];
  private final double[] stepB = new double[Kernels.BLOCK];

  void evaluate(
      double[] x, double[] a, double[] b, double[] sum, double[] sumA, double[] sumB, int n) {
    for (int i = 0; i < n; i++) {
      stepB[i] = -x[i] / (a[i] + 1);
      step[i] = stepB[i] * (a[i] + b[i]);
      stepA[i] = stepB[i] - step[i] / (a[i] + 1);
      sum[i] = 1 + step[i];
      sumA[i] = stepA[i];
      sumB[i] = stepB[i];
      ratio[i] = 1;
      ratioA[i] = 0;
      ratioB[i] = 0;
    }
    // Rows that have converged at either end of the block drop out, a vector at a time.
    int from = 0;
    int to = n;
    for (int k = 2; from < to && k < PlainKernels.MOST_FRACTION_TERMS; k++) {
      int start = from - from % WIDTH;
      terms(x, a, b, k, start, to);
      advanceRatio(start, to);
      advanceSum(ratioA, stepA, sumA, start, to);
      advanceSum(ratioB, stepB, sumB, start, to);
      advanceStep(sum, start, to);
      if ((k & 1) == 1) {
        while (from < to && hasConverged(sum, from)) {
          from++;
        }
        while (from < to && hasConverged(sum, to - 1)) {
          to--;
        }
      }
    }
    for (int i = from; i < to; i++) {
      if (!hasConverged(sum, i)) {
        sum[i] = Double.NaN;
      }
    }
  }

  private boolean hasConverged(double[] sum, int i) {
    double change = Math.abs(step[i]) + Math.abs(stepA[i]) + Math.abs(stepB[i]);
    return !(change > PlainKernels.FRACTION_TOLERANCE * Math.abs(sum[i]));
  }

  /** Term k is u v x / ((a + k - 1) (a + k)): m (b - m) if even, -(a + m) (a + b + m) if odd. */
  private void terms(double[] x, double[] a, double[] b, int k, int from, int to) {
    double odd = k & 1;
    double signedM = (1 - 2 * odd) * (k >> 1);
    for (int i = from; i < to; i += WIDTH) {
      DoubleVector shape = DoubleVector.fromArray(LANES, a, i);
      DoubleVector top = shape.add(k);
      DoubleVector reciprocal = DoubleVector.broadcast(LANES, 1.0).div(top.mul(top.sub(1)));
      DoubleVector scale = DoubleVector.fromArray(LANES, x, i).mul(reciprocal);
      DoubleVector u = shape.mul(-odd).add(signedM);
      DoubleVector v = DoubleVector.fromArray(LANES, b, i).sub(u);
      DoubleVector byB = u.mul(scale);
      DoubleVector value = byB.mul(v);
      byB.intoArray(termB, i);
      value.intoArray(term, i);
      u.sub(v)
          .mul(scale)
          .mul(odd)
          .sub(value.mul(top.add(top).sub(1)).mul(reciprocal))
          .intoArray(termA, i);
    }
  }

  /** Moves the ratio on, and leaves in {@code term} the factor of the next step. */
  private void advanceRatio(int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      DoubleVector d = DoubleVector.fromArray(LANES, term, i);
      DoubleVector last = DoubleVector.fromArray(LANES, ratio, i);
      DoubleVector product = d.mul(last);
      DoubleVector negatedNext = DoubleVector.broadcast(LANES, -1.0).div(product.add(1));
      DoubleVector next = negatedNext.neg();
      DoubleVector slope = negatedNext.mul(next);
      DoubleVector.fromArray(LANES, termA, i)
          .fma(last, d.mul(DoubleVector.fromArray(LANES, ratioA, i)))
          .mul(slope)
          .intoArray(ratioA, i);
      DoubleVector.fromArray(LANES, termB, i)
          .fma(last, d.mul(DoubleVector.fromArray(LANES, ratioB, i)))
          .mul(slope)
          .intoArray(ratioB, i);
      next.intoArray(ratio, i);
      product.mul(negatedNext).intoArray(term, i);
    }
  }

  private void advanceSum(double[] ratioSlope, double[] stepSlope, double[] sum, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      DoubleVector next =
          DoubleVector.fromArray(LANES, ratioSlope, i)
              .mul(DoubleVector.fromArray(LANES, step, i))
              .add(
                  DoubleVector.fromArray(LANES, term, i)
                      .mul(DoubleVector.fromArray(LANES, stepSlope, i)));
      next.intoArray(stepSlope, i);
      DoubleVector.fromArray(LANES, sum, i).add(next).intoArray(sum, i);
    }
  }

  private void advanceStep(double[] sum, int from, int to) {
    for (int i = from; i < to; i += WIDTH) {
      DoubleVector next =
          DoubleVector.fromArray(LANES, step, i).mul(DoubleVector.fromArray(LANES, term, i));
      next.intoArray(step, i);
      DoubleVector.fromArray(LANES, sum, i).add(next).intoArray(sum, i);
    }
  }
}
