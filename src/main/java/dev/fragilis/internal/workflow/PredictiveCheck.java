package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** The data beside data sets simulated from the model, censored as the real one was. */
public final class PredictiveCheck {
  private static final int CURVES_DRAWN = 50;
  private static final int COUNTED_REPLICATES = 400;
  private static final int MOST_CATEGORIES = 12;
  private static final int MOST_CORNERS = 200;

  /** Rows beyond this many add time, and nothing that the eye can see. */
  private static final int MOST_ROWS = 20_000;

  private PredictiveCheck() {}

  static void addTo(Page page, Model model, double[][] values, long seed) {
    List<Panel> panels = panels(model, values, seed);
    if (!panels.isEmpty()) {
      page.heading("Predictive check")
          .figure(
              Figure.grid(
                  "predictive-check", "Data against simulations from the posterior", panels),
              "The data should look like one more simulation. A censored record is drawn at its limit.");
    }
  }

  /** Returns a panel for each observed quantity, with simulations from some draws of the values. */
  public static List<Panel> panels(Model model, double[][] values, long seed) {
    List<Panel> panels = new ArrayList<>();
    for (Observation all : model.observations()) {
      int count = Math.min(all.size(), MOST_ROWS);
      Observation observation =
          all.select(
              IntStream.range(0, count).map(k -> (int) ((long) k * all.size() / count)).toArray());
      double[] observed = observation.typicalValues();
      if (observed.length > 0) {
        boolean counted =
            !observation.likelihood().outcomeNames().isEmpty()
                || (observation.likelihood().isDiscrete()
                    && Arrays.stream(observed)
                        .allMatch(y -> y == Math.rint(y) && y < MOST_CATEGORIES / 2.0));
        List<double[]> replicates =
            replicates(
                observation,
                Values.thinned(values, counted ? COUNTED_REPLICATES : CURVES_DRAWN),
                RandomStreams.of(seed, "predictive check", panels.size()));
        panels.add(
            counted
                ? counts(observation, observed, replicates)
                : distributions(observation, observed, replicates));
      }
    }
    return panels;
  }

  private static List<double[]> replicates(
      Observation observation, double[][] values, UniformRandomProvider random) {
    Likelihood.Simulator simulator = observation.simulator();
    return Arrays.stream(values)
        .map(draw -> observation.recording(simulator.draw(draw, random)).typicalValues())
        .toList();
  }

  private static Panel distributions(
      Observation observation, double[] observed, List<double[]> replicates) {
    List<double[][]> curves =
        replicates.stream().filter(y -> y.length > 0).map(PredictiveCheck::staircase).toList();
    double[][] data = staircase(observed);
    double[] ends =
        curves.stream()
            .flatMapToDouble(curve -> DoubleStream.of(curve[0][0], curve[0][curve[0].length - 1]))
            .toArray();
    double low = data[0][0];
    double high = data[0][data[0].length - 1];
    String unit = observation.name().equals("strain") ? " (%)" : "";
    Axis axis = Axis.linear(observation.name() + unit);
    if (ends.length > 0 && high > low) {
      // A heavy tail must not squeeze the data into a corner.
      double[] reach = Statistics.quantiles(ends, 0.02, 0.98);
      axis =
          axis.from(Math.max(Math.min(reach[0], low), 2 * low - high))
              .to(Math.min(Math.max(reach[1], high), 2 * high - low));
    }
    return Panel.of(
        axis,
        Axis.probability("Share at or below"),
        Mark.thinLines(
                curves.stream().map(curve -> curve[0]).toList(),
                curves.stream().map(curve -> curve[1]).toList())
            .label("Simulated"),
        Mark.line(data[0], data[1]).ink(Ink.BLACK).label("Data"));
  }

  /** Returns the corners, x then y, of the empirical distribution function. */
  private static double[][] staircase(double[] sample) {
    double[] sorted = Statistics.sorted(sample);
    int steps = Math.min(sorted.length, MOST_CORNERS);
    double[][] corners = new double[2][2 * steps];
    for (int k = 0; k < steps; k++) {
      corners[0][2 * k] =
          sorted[steps == 1 ? 0 : (int) ((long) k * (sorted.length - 1) / (steps - 1))];
      corners[0][2 * k + 1] = corners[0][2 * k];
      corners[1][2 * k] = (double) k / steps;
      corners[1][2 * k + 1] = (k + 1.0) / steps;
    }
    return corners;
  }

  private static Panel counts(
      Observation observation, double[] observed, List<double[]> replicates) {
    List<String> names = observation.likelihood().outcomeNames();
    if (names.isEmpty()) {
      double most =
          Stream.concat(Stream.of(observed), replicates.stream())
              .flatMapToDouble(Arrays::stream)
              .max()
              .orElse(0);
      names =
          IntStream.rangeClosed(0, (int) Math.min(most, MOST_CATEGORIES))
              .mapToObj(String::valueOf)
              .toList();
    }
    int size = names.size();
    double[][] tallies = replicates.stream().map(y -> tally(y, size)).toArray(double[][]::new);
    double[][] ends =
        IntStream.range(0, size)
            .mapToObj(k -> Statistics.quantiles(Values.column(tallies, k), 0.05, 0.95))
            .toArray(double[][]::new);
    double[] x = Mark.positions(size);
    return Panel.of(
        Axis.categories(observation.name(), names),
        Axis.linear("Rows").from(0),
        Mark.bars(x, tally(observed, size)).opacity(0.5).label("Data"),
        Mark.errorBars(x, Values.column(ends, 0), Values.column(ends, 1))
            .ink(Ink.BLACK)
            .label("Simulated, 90% range"));
  }

  private static double[] tally(double[] outcomes, int size) {
    double[] counts = new double[size];
    for (double outcome : outcomes) {
      if (outcome >= 0 && outcome < size) {
        counts[(int) outcome]++;
      }
    }
    return counts;
  }
}
