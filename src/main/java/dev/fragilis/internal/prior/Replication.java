package dev.fragilis.internal.prior;

import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One observed quantity against data sets simulated with the same design and the same censoring.
 *
 * @param checks the first is of the mean, or of a share of named outcomes
 * @param examples the first few simulated data sets
 * @param range the largest observation less the smallest
 * @param undefinedShare the share of data sets with a value that is not finite, which are left out
 * @param negativeShare the share of simulated values below zero
 * @param sampled whether only some of the rows were used
 */
public record Replication(
    String name,
    List<Check> checks,
    List<double[]> examples,
    double range,
    double undefinedShare,
    double negativeShare,
    boolean sampled) {
  /** More rows would add time, and hardly change how a statistic varies with the parameters. */
  public static final int MOST_ROWS = 2000;

  private static final int MOST_EXAMPLE_VALUES = 20_000;

  /** A statistic of the data, its quantiles over the simulations, and its two-sided tail. */
  public record Check(
      String statistic, double observed, double q5, double median, double q95, double tail) {
    static Check of(String statistic, double observed, double[] simulated) {
      double[] q = Statistics.quantiles(simulated, 0.05, 0.5, 0.95);
      long below = Arrays.stream(simulated).filter(value -> value <= observed).count();
      long above = Arrays.stream(simulated).filter(value -> value >= observed).count();
      // The data count as one more simulation, so that a tail is never zero.
      double tail = Math.min(1, 2.0 * (Math.min(below, above) + 1) / (simulated.length + 1));
      return new Check(statistic, observed, q[0], q[1], q[2], tail);
    }
  }

  /** Simulates a data set from each draw of the values; empty if nothing was recorded. */
  public static Optional<Replication> of(
      Observation all, double[][] values, UniformRandomProvider random) {
    int size = Math.min(all.size(), MOST_ROWS);
    Observation observation =
        all.select(
            IntStream.range(0, size).map(k -> (int) ((long) k * all.size() / size)).toArray());
    double[] observed = observation.typicalValues();
    if (observed.length == 0) {
      return Optional.empty();
    }
    Map<String, ToDoubleFunction<double[]>> statistics =
        statistics(observation.likelihood(), observed);
    Likelihood.Simulator simulator = observation.simulator();
    List<double[]> simulated = new ArrayList<>();
    List<double[]> examples = new ArrayList<>();
    long negative = 0;
    for (double[] draw : values) {
      double[] data = observation.recording(simulator.draw(draw, random)).typicalValues();
      if ((long) examples.size() * size < MOST_EXAMPLE_VALUES) {
        examples.add(data);
      }
      if (data.length == observed.length && Double.isFinite(Statistics.mean(data))) {
        simulated.add(
            statistics.values().stream()
                .mapToDouble(statistic -> statistic.applyAsDouble(data))
                .toArray());
        negative += Arrays.stream(data).filter(value -> value < 0).count();
      }
    }
    double[][] byDraw = simulated.toArray(double[][]::new);
    List<Check> checks = new ArrayList<>();
    statistics.forEach(
        (name, statistic) ->
            checks.add(
                Check.of(
                    name,
                    statistic.applyAsDouble(observed),
                    Values.column(byDraw, checks.size()))));
    return Optional.of(
        new Replication(
            all.name(),
            checks,
            examples,
            most(observed) - least(observed),
            1 - (double) byDraw.length / values.length,
            (double) negative / byDraw.length / observed.length,
            size < all.size()));
  }

  private static Map<String, ToDoubleFunction<double[]>> statistics(
      Likelihood likelihood, double[] observed) {
    Map<String, ToDoubleFunction<double[]>> statistics = new LinkedHashMap<>();
    List<String> outcomes = likelihood.outcomeNames();
    // Named outcomes are in order, so the shares at or above each describe them all.
    for (int k = 1; k < outcomes.size(); k++) {
      int grade = k;
      statistics.put(
          "share at '" + outcomes.get(k) + (k + 1 < outcomes.size() ? "' or above" : "'"),
          data ->
              (double) Arrays.stream(data).filter(value -> value >= grade).count() / data.length);
    }
    if (statistics.isEmpty()) {
      statistics.put("mean", Statistics::mean);
      if (observed.length > 1) {
        statistics.put("sd", Statistics::sd);
        statistics.put("minimum", Replication::least);
        statistics.put("maximum", Replication::most);
      }
    }
    return statistics;
  }

  private static double least(double[] data) {
    return Arrays.stream(data).min().orElseThrow();
  }

  private static double most(double[] data) {
    return Arrays.stream(data).max().orElseThrow();
  }
}
