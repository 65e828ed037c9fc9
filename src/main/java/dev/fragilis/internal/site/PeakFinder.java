package dev.fragilis.internal.site;

import dev.fragilis.internal.math.Fft;

/** Finds the peaks in time of real series from their spectra, two to a transform. */
final class PeakFinder {
  private final Fft fft;
  private final double[] re;
  private final double[] im;
  private final double scale;

  /**
   * Prepares for spectra that may be the low part of longer ones.
   *
   * @param points twice the number of frequencies that are kept
   * @param recordPoints the size of the transform that made the spectra
   */
  PeakFinder(int points, int recordPoints) {
    fft = Fft.of(points);
    re = new double[points];
    im = new double[points];
    scale = 1.0 / recordPoints;
  }

  /** Transforms two series of mean zero. Their order in time is lost, which a peak ignores. */
  void load(Spectrum first, Spectrum second) {
    int points = re.length;
    for (int k = 1; k < points / 2; k++) {
      re[k] = first.re[k] - second.im[k];
      im[k] = first.im[k] + second.re[k];
      re[points - k] = first.re[k] + second.im[k];
      im[points - k] = second.re[k] - first.im[k];
    }
    re[0] = 0;
    im[0] = 0;
    re[points / 2] = 0;
    im[points / 2] = 0;
    fft.forwardUnordered(re, im);
  }

  double firstPeak() {
    return peak(re);
  }

  double secondPeak() {
    return peak(im);
  }

  private double peak(double[] series) {
    double peak = 0;
    for (double value : series) {
      if (Math.abs(value) > peak) {
        peak = Math.abs(value);
      }
    }
    // Every point of a transform is NaN if any input is, and the comparison above would hide it.
    return Double.isNaN(series[0]) ? Double.NaN : scale * peak;
  }
}
