package dev.fragilis.internal.math;

/** The passes of {@link Fft}. Every implementation gives the same bits. */
interface Butterflies {
  /** Splits the whole array into two transforms of half its length. */
  void halve(double[] re, double[] im, double[] twiddles);

  /** Splits each block of four times {@code quarter} points into four transforms. */
  void quarter(double[] re, double[] im, int quarter, double[] twiddles);
}
