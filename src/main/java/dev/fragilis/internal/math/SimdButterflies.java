package dev.fragilis.internal.math;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The passes of the Fourier transform, in vector lanes. */
final class SimdButterflies implements Butterflies {
  /** The one species of the whole program: on Java 17 a second one makes every kernel box. */
  private static final VectorSpecies<Double> S = DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = S.length();

  private final Butterflies plain = new PlainButterflies();

  @Override
  public void halve(double[] re, double[] im, double[] twiddles) {
    int half = re.length / 2;
    if (half < LANES) {
      plain.halve(re, im, twiddles);
      return;
    }
    for (int j = 0; j < half; j += LANES) {
      DoubleVector ar = DoubleVector.fromArray(S, re, j);
      DoubleVector ai = DoubleVector.fromArray(S, im, j);
      DoubleVector br = DoubleVector.fromArray(S, re, j + half);
      DoubleVector bi = DoubleVector.fromArray(S, im, j + half);
      DoubleVector cos = DoubleVector.fromArray(S, twiddles, j);
      DoubleVector sin = DoubleVector.fromArray(S, twiddles, j + half);
      DoubleVector dr = ar.sub(br);
      DoubleVector di = ai.sub(bi);
      ar.add(br).intoArray(re, j);
      ai.add(bi).intoArray(im, j);
      dr.mul(cos).sub(di.mul(sin)).intoArray(re, j + half);
      dr.mul(sin).add(di.mul(cos)).intoArray(im, j + half);
    }
  }

  @Override
  public void quarter(double[] re, double[] im, int q, double[] twiddles) {
    if (q < LANES) {
      plain.quarter(re, im, q, twiddles);
      return;
    }
    // Two small loops, which the JIT is sure to inline whole.
    combine(re, im, q);
    for (int part = 1; part < 4; part++) {
      rotate(re, im, q, part, twiddles);
    }
  }

  private static void combine(double[] re, double[] im, int q) {
    for (int i = 0; i < re.length / 4; i += LANES) {
      int a = 4 * (i & -q) + (i & (q - 1));
      DoubleVector ar = DoubleVector.fromArray(S, re, a);
      DoubleVector br = DoubleVector.fromArray(S, re, a + q);
      DoubleVector cr = DoubleVector.fromArray(S, re, a + 2 * q);
      DoubleVector dr = DoubleVector.fromArray(S, re, a + 3 * q);
      DoubleVector ai = DoubleVector.fromArray(S, im, a);
      DoubleVector bi = DoubleVector.fromArray(S, im, a + q);
      DoubleVector ci = DoubleVector.fromArray(S, im, a + 2 * q);
      DoubleVector di = DoubleVector.fromArray(S, im, a + 3 * q);
      DoubleVector evenSumRe = ar.add(cr);
      DoubleVector evenSumIm = ai.add(ci);
      DoubleVector evenGapRe = ar.sub(cr);
      DoubleVector evenGapIm = ai.sub(ci);
      DoubleVector oddSumRe = br.add(dr);
      DoubleVector oddSumIm = bi.add(di);
      DoubleVector oddGapRe = br.sub(dr);
      DoubleVector oddGapIm = bi.sub(di);
      evenSumRe.add(oddSumRe).intoArray(re, a);
      evenSumIm.add(oddSumIm).intoArray(im, a);
      evenSumRe.sub(oddSumRe).intoArray(re, a + q);
      evenSumIm.sub(oddSumIm).intoArray(im, a + q);
      evenGapRe.add(oddGapIm).intoArray(re, a + 2 * q);
      evenGapIm.sub(oddGapRe).intoArray(im, a + 2 * q);
      evenGapRe.sub(oddGapIm).intoArray(re, a + 3 * q);
      evenGapIm.add(oddGapRe).intoArray(im, a + 3 * q);
    }
  }

  private static void rotate(double[] re, double[] im, int q, int part, double[] twiddles) {
    for (int i = 0; i < re.length / 4; i += LANES) {
      int j = i & (q - 1);
      int at = 4 * (i & -q) + j + part * q;
      DoubleVector cos = DoubleVector.fromArray(S, twiddles, (2 * part - 2) * q + j);
      DoubleVector sin = DoubleVector.fromArray(S, twiddles, (2 * part - 1) * q + j);
      DoubleVector real = DoubleVector.fromArray(S, re, at);
      DoubleVector imaginary = DoubleVector.fromArray(S, im, at);
      real.mul(cos).sub(imaginary.mul(sin)).intoArray(re, at);
      real.mul(sin).add(imaginary.mul(cos)).intoArray(im, at);
    }
  }
}
