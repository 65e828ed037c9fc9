package dev.fragilis.internal.math;

import java.lang.invoke.MethodHandles;

/**
 * Special functions over a block of rows, each fused with its derivatives.
 *
 * <p>An instance owns scratch space, so it serves one thread. For vector kernels every array must
 * be as long as {@link #capacity}, since they run on to the end of its last lanes, and leave
 * anything there. An output may not be an input.
 */
public interface Kernels {
  /** The most rows of one call: few enough that a model's buffers stay in the first-level cache. */
  int BLOCK = 256;

  /** Returns how long the arrays must be for so many rows. */
  static int capacity(int rows) {
    return (rows + 31) / 32 * 32;
  }

  /** Returns kernels in plain Java. */
  static Kernels plain() {
    return new PlainKernels();
  }

  /**
   * Returns kernels in vector instructions where the JVM offers them. They are slow until compiled,
   * which takes some tenths of a second.
   */
  static Kernels vectorised() {
    return VectorModule.load(MethodHandles.lookup(), "SimdKernels", Kernels.class)
        .filter(Kernels::suitsProcessor)
        .orElseGet(Kernels::plain);
  }

  /** Returns whether this processor runs these kernels well. */
  default boolean suitsProcessor() {
    return true;
  }

  void exp(double[] x, double[] value, int n);

  void log(double[] x, double[] value, int n);

  /** Computes log Phi(z) and its derivative. */
  void logPhi(double[] z, double[] value, double[] slope, int n);

  /** Computes log Gamma(x) and digamma(x), for positive x. */
  void logGamma(double[] x, double[] value, double[] slope, int n);

  /**
   * Computes the continued fraction f of the incomplete beta function and its derivatives in the
   * shapes, where I(x; a, b) = x^a (1 - x)^b / (a B(a, b) f). It converges quickly for x below (a +
   * 1) / (a + b + 2), and is NaN where it does not converge.
   */
  void betaFraction(
      double[] x, double[] a, double[] b, double[] value, double[] byA, double[] byB, int n);
}
