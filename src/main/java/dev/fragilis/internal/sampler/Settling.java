package dev.fragilis.internal.sampler;

/**
 * Judges, window by window, whether a chain has reached the bulk of the density: its log density
 * has stopped rising, and its scales have stopped changing.
 */
final class Settling {
  private static final double STEADY_SCALE_RATIO = 3;

  private double logDensity = Double.NEGATIVE_INFINITY;
  private double[] scales;

  Settling(double[] scales) {
    this.scales = scales;
  }

  /** Takes in a window's mean log density and the scales that it gave. */
  boolean isSettled(double meanLogDensity, double[] newScales) {
    // In the bulk of a normal density, the log density has variance dimension / 2.
    boolean steady = meanLogDensity - logDensity < 1 + Math.sqrt(scales.length / 2.0);
    for (int i = 0; i < scales.length; i++) {
      double ratio = newScales[i] / scales[i];
      steady &= ratio < STEADY_SCALE_RATIO && ratio > 1 / STEADY_SCALE_RATIO;
    }
    logDensity = meanLogDensity;
    scales = newScales;
    return steady;
  }
}
