package dev.fragilis.internal.diagnostics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The order of draws, their ranks, and the normal scores of those ranks. */
public final class Ranks {
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** The scores of ranks 1 to n for the last n asked for, which all variables of a run share. */
  private static volatile double[] lastScores = {};

  private Ranks() {}

  /** Returns the indices that put values in ascending order; ties keep their order. */
  public static int[] order(double[] values) {
    // A radix sort: the JDK sorts no indices without boxing them.
    long[] keys = new long[values.length];
    int[] order = new int[values.length];
    for (int i = 0; i < keys.length; i++) {
      long bits = Double.doubleToLongBits(values[i] + 0.0);
      keys[i] = bits < 0 ? ~bits : bits | Long.MIN_VALUE;
      order[i] = i;
    }
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      order = sortByDigit(keys, order, shift);
    }
    return order;
  }

  private static int[] sortByDigit(long[] keys, int[] order, int shift) {
    int[] starts = new int[DIGIT_MASK + 2];
    for (long key : keys) {
      starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    int[] sorted = new int[order.length];
    for (int index : order) {
      sorted[starts[(int) (keys[index] >>> shift) & DIGIT_MASK]++] = index;
    }
    return sorted;
  }

  /** Returns an ascending copy. */
  static double[] sorted(double[] values) {
    int[] order = order(values);
    double[] sorted = new double[values.length];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = values[order[i]];
    }
    return sorted;
  }

  /** Returns ranks from 1; ties share their average rank. */
  public static double[] of(double[] values) {
    int[] order = order(values);
    double[] ranks = new double[values.length];
    int start = 0;
    for (int end = 1; end <= order.length; end++) {
      if (end == order.length || values[order[end]] != values[order[start]]) {
        for (int i = start; i < end; i++) {
          ranks[order[i]] = (start + 1 + end) / 2.0;
        }
        start = end;
      }
    }
    return ranks;
  }

  /** Replaces each value by the normal quantile of (rank - 3/8) / (n + 1/4). */
  static double[] normalScores(double[] values) {
    int n = values.length;
    double[] table = lastScores;
    if (table.length != n) {
      table = new double[n];
      Arrays.setAll(table, i -> score(i + 1, n));
      lastScores = table;
    }
    double[] scores = of(values);
    for (int i = 0; i < n; i++) {
      int whole = (int) scores[i];
      scores[i] = whole == scores[i] ? table[whole - 1] : score(scores[i], n);
    }
    return scores;
  }

  private static double score(double rank, int n) {
    return NORMAL.inverseCumulativeProbability((rank - 0.375) / (n + 0.25));
  }
}
