package dev.fragilis.internal.math.markov;

import java.util.Arrays;

/** A Markov chain of condition levels, best first, that steps once a year. */
public final class YearlyChain {
  /** How far a row may be from summing to 1. */
  public static final double ROUNDING = 1e-6;

  private final double[][] matrix;

  private YearlyChain(double[][] matrix) {
    this.matrix = matrix;
  }

  /** Returns the chain whose row i holds the probabilities of each level a year after level i. */
  public static YearlyChain of(double[][] matrix) {
    for (double[] row : matrix) {
      if (row.length != matrix.length
          || Arrays.stream(row).anyMatch(p -> !(p >= 0))
          || Math.abs(Arrays.stream(row).sum() - 1) > ROUNDING) {
        throw new IllegalArgumentException("not a row of probabilities: " + Arrays.toString(row));
      }
    }
    return new YearlyChain(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns the yearly steps of a chain that leaves each level for the next at a rate a year. */
  public static YearlyChain ofRates(double[] rates) {
    double[][] matrix = new double[rates.length + 1][rates.length + 1];
    for (int from = 0; from < matrix.length; from++) {
      for (int to = from; to < matrix.length; to++) {
        matrix[from][to] = Math.exp(SequentialRates.logProbability(rates, from, to, 1));
      }
    }
    return new YearlyChain(matrix);
  }

  /** Returns the chain that drops one level in a year with these probabilities, and never more. */
  public static YearlyChain ofDrops(double... drops) {
    double[][] matrix = new double[drops.length + 1][drops.length + 1];
    for (int level = 0; level < drops.length; level++) {
      matrix[level][level] = 1 - drops[level];
      matrix[level][level + 1] = drops[level];
    }
    matrix[drops.length][drops.length] = 1;
    return new YearlyChain(matrix);
  }

  public int levels() {
    return matrix.length;
  }

  /** Returns the probability of a level a year after another. */
  public double probability(int from, int to) {
    return matrix[from][to];
  }

  /** Returns P(level) as [age][level] for the ages 0 to the oldest, from the best level at 0. */
  public double[][] byAge(int oldest) {
    double[][] shares = new double[oldest + 1][levels()];
    shares[0][0] = 1;
    for (int age = 1; age <= oldest; age++) {
      for (int from = 0; from < levels(); from++) {
        for (int to = 0; to < levels(); to++) {
          shares[age][to] += shares[age - 1][from] * matrix[from][to];
        }
      }
    }
    return shares;
  }
}
