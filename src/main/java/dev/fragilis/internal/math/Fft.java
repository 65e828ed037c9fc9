package dev.fragilis.internal.math;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The discrete Fourier transform of a power-of-two number of points, in place: radix 4, decimation
 * in frequency, with tabulated twiddles. An instance may be shared between threads.
 */
public final class Fft {
  private static final Map<Integer, Fft> BY_SIZE = new ConcurrentHashMap<>();
  private static final Butterflies FASTEST =
      VectorModule.load(MethodHandles.lookup(), "SimdButterflies", Butterflies.class)
          .orElseGet(PlainButterflies::new);

  /** The multiples of the angle by which a butterfly's last three outputs turn. */
  private static final int[] TURNS = {2, 1, 3};

  /** The passes end at blocks of this many points, which is as many as the widest vector holds. */
  private static final int LEAF = 8;

  private final int size;
  private final Butterflies butterflies;
  private final double[] halving;
  private final double[][] quartering;

  Fft(int size, Butterflies butterflies) {
    if (size < LEAF || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("the size must be a power of two, 8 or more: " + size);
    }
    this.size = size;
    this.butterflies = butterflies;
    int bits = Integer.numberOfTrailingZeros(size / LEAF);
    halving = bits % 2 == 1 ? twiddles(size, size / 2, new int[] {1}) : new double[0];
    quartering = new double[bits / 2][];
    for (int pass = 0; pass < quartering.length; pass++) {
      int quarter = LEAF << (2 * pass);
      quartering[pass] = twiddles(4 * quarter, quarter, TURNS);
    }
  }

  /** Returns the transform of so many points. */
  public static Fft of(int size) {
    return BY_SIZE.computeIfAbsent(size, n -> new Fft(n, FASTEST));
  }

  /** Returns the smallest size that holds so many points. */
  public static int sizeFor(int points) {
    return Math.max(LEAF, Integer.highestOneBit(Math.max(1, points - 1)) << 1);
  }

  /** Replaces x by X, with X(k) the sum of x(j) exp(-2 pi i j k / n). */
  public void forward(double[] re, double[] im) {
    forwardUnordered(re, im);
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int i = 1; i < size; i++) {
      int j = Integer.reverse(i) >>> shift;
      if (i < j) {
        swap(re, i, j);
        swap(im, i, j);
      }
    }
  }

  /** As {@link #forward}, but leaves X in bit-reversed order, which is enough to find a peak. */
  public void forwardUnordered(double[] re, double[] im) {
    if (re.length != size || im.length != size) {
      throw new IllegalArgumentException("expected " + size + " points, not " + re.length);
    }
    if (halving.length > 0) {
      butterflies.halve(re, im, halving);
    }
    for (int pass = quartering.length - 1; pass >= 0; pass--) {
      butterflies.quarter(re, im, LEAF << (2 * pass), quartering[pass]);
    }
    for (int start = 0; start < size; start += LEAF) {
      PlainButterflies.eight(re, im, start);
    }
  }

  /** Returns the real series whose transform has these values at frequencies 0 to n / 2. */
  public double[] realSeries(double[] halfRe, double[] halfIm) {
    double[] re = new double[size];
    double[] im = new double[size];
    // The inverse is the conjugate of the forward transform of the conjugate.
    for (int k = 1; k < size / 2; k++) {
      re[k] = halfRe[k] / size;
      im[k] = -halfIm[k] / size;
      re[size - k] = re[k];
      im[size - k] = -im[k];
    }
    re[0] = halfRe[0] / size;
    re[size / 2] = halfRe[size / 2] / size;
    forward(re, im);
    return re;
  }

  /** Tabulates, for each multiple in turn, {@code count} cosines and then as many sines. */
  private static double[] twiddles(int block, int count, int[] multiples) {
    double[] table = new double[2 * count * multiples.length];
    for (int part = 0; part < multiples.length; part++) {
      for (int j = 0; j < count; j++) {
        double angle = -2 * Math.PI * multiples[part] * j / block;
        table[2 * part * count + j] = Math.cos(angle);
        table[(2 * part + 1) * count + j] = Math.sin(angle);
      }
    }
    return table;
  }

  private static void swap(double[] values, int i, int j) {
    double kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
