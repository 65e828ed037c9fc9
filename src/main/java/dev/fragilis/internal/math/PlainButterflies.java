package dev.fragilis.internal.math;

/** The passes of the Fourier transform, a point at a time. */
final class PlainButterflies implements Butterflies {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  @Override
  public void halve(double[] re, double[] im, double[] twiddles) {
    int half = re.length / 2;
    for (int j = 0; j < half; j++) {
      double dr = re[j] - re[j + half];
      double di = im[j] - im[j + half];
      re[j] += re[j + half];
      im[j] += im[j + half];
      re[j + half] = dr * twiddles[j] - di * twiddles[j + half];
      im[j + half] = dr * twiddles[j + half] + di * twiddles[j];
    }
  }

  @Override
  public void quarter(double[] re, double[] im, int q, double[] twiddles) {
    for (int start = 0; start < re.length; start += 4 * q) {
      for (int j = 0; j < q; j++) {
        butterfly(re, im, start + j, q);
        for (int part = 1; part < 4; part++) {
          int at = start + j + part * q;
          double cos = twiddles[(2 * part - 2) * q + j];
          double sin = twiddles[(2 * part - 1) * q + j];
          double real = re[at];
          re[at] = real * cos - im[at] * sin;
          im[at] = real * sin + im[at] * cos;
        }
      }
    }
  }

  /** Transforms eight neighbouring points, leaving them in bit-reversed order. */
  static void eight(double[] re, double[] im, int a) {
    split(re, im, a, 1, 0);
    split(re, im, a + 1, ROOT_HALF, -ROOT_HALF);
    split(re, im, a + 2, 0, -1);
    split(re, im, a + 3, -ROOT_HALF, -ROOT_HALF);
    butterfly(re, im, a, 1);
    butterfly(re, im, a + 4, 1);
  }

  private static void split(double[] re, double[] im, int a, double cos, double sin) {
    double dr = re[a] - re[a + 4];
    double di = im[a] - im[a + 4];
    re[a] += re[a + 4];
    im[a] += im[a + 4];
    re[a + 4] = dr * cos - di * sin;
    im[a + 4] = dr * sin + di * cos;
  }

  /** Transforms four points {@code q} apart, leaving them in bit-reversed order. */
  private static void butterfly(double[] re, double[] im, int a, int q) {
    int b = a + q;
    int c = b + q;
    int d = c + q;
    double evenSumRe = re[a] + re[c];
    double evenSumIm = im[a] + im[c];
    double evenGapRe = re[a] - re[c];
    double evenGapIm = im[a] - im[c];
    double oddSumRe = re[b] + re[d];
    double oddSumIm = im[b] + im[d];
    double oddGapRe = re[b] - re[d];
    double oddGapIm = im[b] - im[d];
    re[a] = evenSumRe + oddSumRe;
    im[a] = evenSumIm + oddSumIm;
    re[b] = evenSumRe - oddSumRe;
    im[b] = evenSumIm - oddSumIm;
    re[c] = evenGapRe + oddGapIm;
    im[c] = evenGapIm - oddGapRe;
    re[d] = evenGapRe - oddGapIm;
    im[d] = evenGapIm + oddGapRe;
  }
}
