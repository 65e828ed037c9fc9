package dev.fragilis.internal.workflow;

import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * How a new record compares with what the run before it predicted.
 *
 * @param place its row
 * @param observed the record, in words
 * @param expected the central 90% of the predicted outcomes, in words
 * @param tail the predicted probability of an outcome at least this far out, on its side, doubled
 *     and at most 1: a two-sided predictive p-value
 */
record Surprise(String place, String variable, String observed, String expected, double tail) {
  private static final int SIMULATIONS = 20_000;
  private static final int MOST_OUTCOMES = 10_000_000;

  /** Judges the records of an observation, given the values from before them. */
  static List<Surprise> of(
      Observation records, Table table, double[][] values, UniformRandomProvider random) {
    List<Surprise> surprises = new ArrayList<>();
    int simulations =
        Math.max(200, Math.min(SIMULATIONS, MOST_OUTCOMES / Math.max(1, records.size())));
    int chunk = MOST_OUTCOMES / simulations;
    for (int first = 0; first < records.size(); first += chunk) {
      Observation some =
          records.select(IntStream.range(first, Math.min(first + chunk, records.size())).toArray());
      Likelihood.Simulator simulator = some.simulator();
      double[][] outcomes = new double[simulations][];
      Arrays.setAll(
          outcomes,
          k -> simulator.draw(values[(int) ((long) k * values.length / simulations)], random));
      for (int i = 0; i < some.size(); i++) {
        if (!some.isMissing(i)) {
          surprises.add(judge(some, i, table, Statistics.sorted(Values.column(outcomes, i))));
        }
      }
    }
    return surprises;
  }

  String verdict() {
    return tail < 0.01 ? "very surprising" : tail < 0.05 ? "surprising" : "as expected";
  }

  private static Surprise judge(Observation records, int i, Table table, double[] outcomes) {
    double lower = records.lower(i);
    double upper = records.upper(i);
    long atMost = Arrays.stream(outcomes).filter(y -> y <= upper).count();
    long atLeast = Arrays.stream(outcomes).filter(y -> y >= lower).count();
    double tail = Math.min(1, 2.0 * (Math.min(atMost, atLeast) + 1) / (outcomes.length + 1));
    List<String> names = records.likelihood().outcomeNames();
    DoubleFunction<String> word =
        y -> names.isEmpty() || Double.isNaN(y) ? Decimals.brief(y) : names.get((int) y);
    String observed =
        lower == upper
            ? word.apply(lower)
            : Double.isInfinite(upper)
                ? "above " + word.apply(lower)
                : Double.isInfinite(lower)
                    ? "below " + word.apply(upper)
                    : word.apply(lower) + " to " + word.apply(upper);
    String low = word.apply(outcomes[outcomes.length / 20]);
    String high = word.apply(outcomes[outcomes.length - 1 - outcomes.length / 20]);
    return new Surprise(
        table.place(records.tableRow(i)),
        records.name(),
        observed,
        low.equals(high) ? low : low + " to " + high,
        tail);
  }
}
