package dev.fragilis.internal.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Assertions on expectations, with tolerances from the Monte Carlo error of batch means. */
final class Moments {
  private static final int BATCHES_PER_CHAIN = 10;

  private Moments() {}

  /** Asserts that a function's mean is within 4.5 standard errors, and that those are small. */
  static void assertMean(
      Sample sample, ToDoubleFunction<double[]> function, double expected, double deviation) {
    List<Double> means = new ArrayList<>();
    for (Chain chain : sample.chains()) {
      int size = chain.draws().length / BATCHES_PER_CHAIN;
      for (int b = 0; b < BATCHES_PER_CHAIN; b++) {
        means.add(
            Arrays.stream(chain.draws(), b * size, (b + 1) * size)
                .mapToDouble(function)
                .average()
                .orElseThrow());
      }
    }
    double mean = means.stream().mapToDouble(m -> m).average().orElseThrow();
    double squares = means.stream().mapToDouble(m -> (m - mean) * (m - mean)).sum();
    double error = Math.sqrt(squares / (means.size() - 1) / means.size());
    assertThat(error)
        .as("the error of 200 independent draws")
        .isLessThan(deviation / Math.sqrt(200));
    assertThat(mean).isCloseTo(expected, within(4.5 * error));
  }

  /** Asserts the mean and variance of a coordinate that is close to normal. */
  static void assertNormal(Sample sample, int coordinate, double mean, double deviation) {
    assertMean(sample, x -> (x[coordinate] - mean) / deviation, 0, 1);
    assertMean(sample, x -> Math.pow((x[coordinate] - mean) / deviation, 2), 1, Math.sqrt(2));
  }
}
