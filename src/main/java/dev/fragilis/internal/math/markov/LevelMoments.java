package dev.fragilis.internal.math.markov;

import java.util.Arrays;

/**
 * The mean and variance of the condition level at one age, the best level being 1.
 *
 * @param weight how much this age counts in a fit, such as its number of records
 */
public record LevelMoments(int age, double mean, double variance, double weight) {
  /** Returns the moments of counts or probabilities of the levels, with their sum as weight. */
  public static LevelMoments of(int age, double[] counts) {
    double total = Arrays.stream(counts).sum();
    double mean = 0;
    for (int level = 0; level < counts.length; level++) {
      mean += (level + 1) * counts[level] / total;
    }
    double variance = 0;
    for (int level = 0; level < counts.length; level++) {
      variance += (level + 1 - mean) * (level + 1 - mean) * counts[level] / total;
    }
    return new LevelMoments(age, mean, variance, total);
  }
}
