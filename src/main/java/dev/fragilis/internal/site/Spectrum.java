package dev.fragilis.internal.site;

/** Complex values at equally spaced frequencies from 0, as a buffer to compute in. */
final class Spectrum {
  final double[] re;
  final double[] im;

  Spectrum(int bins) {
    this(new double[bins], new double[bins]);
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

  double amplitude(int bin) {
    return Math.sqrt(re[bin] * re[bin] + im[bin] * im[bin]);
  }
}
