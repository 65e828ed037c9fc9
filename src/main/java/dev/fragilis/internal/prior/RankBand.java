package dev.fragilis.internal.prior;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * A band that holds the whole empirical distribution function of uniform ranks with a given
 * probability. It is made of pointwise binomial intervals, whose level is found by working out the
 * exact probability of staying inside them all (Säilynoja, Bürkner and Vehtari's construction).
 */
public final class RankBand {
  /** The function is judged at the inner edges of so many equal bins. */
  public static final int BINS = 20;

  private static final int HALVINGS = 12;

  private final int count;
  private final int[] lowest = new int[BINS + 1];
  private final int[] highest = new int[BINS + 1];

  private RankBand(int count, double pointwise) {
    this.count = count;
    for (int edge = 1; edge <= BINS; edge++) {
      BinomialDistribution below = BinomialDistribution.of(count, (double) edge / BINS);
      lowest[edge] = below.inverseCumulativeProbability(pointwise / 2);
      highest[edge] = below.inverseSurvivalProbability(pointwise / 2);
    }
  }

  /** Returns the narrowest band that so many uniform ranks leave with at most this probability. */
  public static RankBand of(int count, double falseAlarm) {
    double safe = falseAlarm / BINS;
    double unsafe = 2 * falseAlarm;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = Math.sqrt(safe * unsafe);
      if (1 - new RankBand(count, middle).coverage() <= falseAlarm) {
        safe = middle;
      } else {
        unsafe = middle;
      }
    }
    return new RankBand(count, safe);
  }

  /** The counts below successive edges form a Markov chain with binomial steps. */
  private double coverage() {
    double[] chance = new double[count + 1];
    chance[0] = 1;
    for (int edge = 1; edge <= BINS; edge++) {
      double[] next = new double[count + 1];
      for (int from = lowest[edge - 1]; from <= highest[edge - 1]; from++) {
        BinomialDistribution step = BinomialDistribution.of(count - from, 1.0 / (BINS - edge + 1));
        for (int to = Math.max(from, lowest[edge]); to <= highest[edge]; to++) {
          next[to] += chance[from] * step.probability(to - from);
        }
      }
      chance = next;
    }
    return chance[count];
  }

  /** Returns the edges of the bins, from 0 to 1. */
  public static double[] edges() {
    return IntStream.rangeClosed(0, BINS).mapToDouble(edge -> (double) edge / BINS).toArray();
  }

  /** Returns the share of fractional ranks below each edge. */
  public static double[] ecdf(double[] ranks) {
    return Arrays.stream(edges())
        .map(
            edge ->
                (double) Arrays.stream(ranks).filter(rank -> rank < edge).count() / ranks.length)
        .toArray();
  }

  public double[] lower() {
    return Arrays.stream(lowest).mapToDouble(below -> (double) below / count).toArray();
  }

  public double[] upper() {
    return Arrays.stream(highest).mapToDouble(below -> (double) below / count).toArray();
  }

  public boolean holds(double[] ranks) {
    double[] ecdf = ecdf(ranks);
    double[] lower = lower();
    double[] upper = upper();
    return IntStream.rangeClosed(0, BINS)
        .allMatch(edge -> ecdf[edge] >= lower[edge] && ecdf[edge] <= upper[edge]);
  }
}
