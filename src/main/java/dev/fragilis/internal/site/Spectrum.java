package dev.fragilis.internal.site;

/** Complex values at equally spaced frequencies from 0, as a buffer to compute in. */
final class Spectrum {
  private static final int WIDEST_VECTOR = 8;

  final double[] re;
  final double[] im;

  /** Holds at least so many values: a whole number of vectors, the rest being ignored. */
  Spectrum(int bins) {
    this(new double[padded(bins)], new double[padded(bins)]);
  }

  Spectrum(double[] re, double[] im) {
    this.re = re;
    this.im = im;
  }

  /** Multiplies the first so many values by those of another spectrum. */
  void multiply(Spectrum factor, int bins) {
    double[] ar = re;
    double[] ai = im;
    double[] br = factor.re;
    double[] bi = factor.im;
    for (int k = 0; k < bins; k++) {
      double real = ar[k];
      double imaginary = ai[k];
      ar[k] = real * br[k] - imaginary * bi[k];
      ai[k] = real * bi[k] + imaginary * br[k];
    }
  }

  private static int padded(int bins) {
    return (bins + WIDEST_VECTOR - 1) / WIDEST_VECTOR * WIDEST_VECTOR;
  }

  /** Fills in the first so many amplitudes. */
  void amplitudes(double[] into, int bins) {
    double[] real = re;
    double[] imaginary = im;
    for (int k = 0; k < bins; k++) {
      into[k] = Math.sqrt(real[k] * real[k] + imaginary[k] * imaginary[k]);
    }
  }
}
