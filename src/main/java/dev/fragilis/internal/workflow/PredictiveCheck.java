package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Densities;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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
  private static final int MOST_SINGLE_ROWS = 15;
  private static final int SINGLE_ROW_REPLICATES = 4000;
  private static final int MOST_CORNERS = 200;

  /** Rows beyond this many add time, and nothing that the eye can see. */
  private static final int MOST_ROWS = 20_000;

  private PredictiveCheck() {}

  static void addTo(Page page, Setup setup, double[][] values, long seed) {
    List<Panel> panels = panels(setup, values, seed);
    if (!panels.isEmpty()) {
      page.heading("Predictive check")
          .figure(
              Figure.grid(
                  "predictive-check", "Data against simulations from the posterior", panels),
              "The data should look like one more simulation. A censored record is drawn at its limit.");
    }
  }

  /** Returns a panel for each observed quantity, with simulations from some draws of the values. */
  public static List<Panel> panels(Setup setup, double[][] values, long seed) {
    List<Panel> panels = new ArrayList<>();
    for (Observation all : setup.model().observations()) {
      int count = Math.min(all.size(), MOST_ROWS);
      Observation observation =
          all.select(
              IntStream.range(0, count).map(k -> (int) ((long) k * all.size() / count)).toArray());
      double[] observed = observation.typicalValues();
      if (observed.length > 0) {
        panels.add(
            panel(
                observation,
                AxisLabels.ofObserved(observation.name(), setup),
                values,
                RandomStreams.of(seed, "predictive check", panels.size())));
      }
    }
    return panels;
  }

  private static Panel panel(
      Observation observation, String label, double[][] values, UniformRandomProvider random) {
    double[] observed = observation.typicalValues();
    boolean counted =
        !observation.likelihood().outcomeNames().isEmpty()
            || (observation.likelihood().isDiscrete()
                && Arrays.stream(observed)
                    .allMatch(y -> y == Math.rint(y) && y < MOST_CATEGORIES / 2.0));
    boolean few = observed.length <= MOST_SINGLE_ROWS;
    List<double[]> replicates =
        replicates(
            observation,
            Values.thinned(
                values, few ? SINGLE_ROW_REPLICATES : counted ? COUNTED_REPLICATES : CURVES_DRAWN),
            random);
    if (counted) {
      return counts(observation, label, observed, replicates);
    }
    return few ? rowByRow(label, observed, replicates) : distributions(label, observed, replicates);
  }

  /** A distribution function of so few rows would be all corners. */
  private static Panel rowByRow(String label, double[] observed, List<double[]> replicates) {
    double[][] whole =
        replicates.stream().filter(y -> y.length == observed.length).toArray(double[][]::new);
    double[] x = IntStream.rangeClosed(1, observed.length).asDoubleStream().toArray();
    double[][] q =
        IntStream.range(0, x.length)
            .mapToObj(i -> Statistics.quantiles(Values.column(whole, i), 0.05, 0.25, 0.75, 0.95))
            .toArray(double[][]::new);
    return Panel.of(
        Axis.integer("Observation").from(0.5).to(x.length + 0.5),
        Axis.linear(label),
        Mark.errorBars(x, Values.column(q, 0), Values.column(q, 3)).label("Simulated, 90% range"),
        Mark.errorBars(x, Values.column(q, 1), Values.column(q, 2))
            .size(9)
            .ink(Ink.SKY)
            .label("50% range"),
        Mark.points(x, observed).ink(Ink.BLACK).label("Data"));
  }

  private static List<double[]> replicates(
      Observation observation, double[][] values, UniformRandomProvider random) {
    Likelihood.Simulator simulator = observation.simulator();
    return Arrays.stream(values)
        .map(draw -> observation.recording(simulator.draw(draw, random)).typicalValues())
        .toList();
  }

  private static Panel distributions(String label, double[] observed, List<double[]> replicates) {
    List<double[][]> curves =
        replicates.stream().filter(y -> y.length > 0).map(PredictiveCheck::staircase).toList();
    double[][] data = staircase(observed);
    double[] ends =
        curves.stream()
            .flatMapToDouble(curve -> DoubleStream.of(curve[0][0], curve[0][curve[0].length - 1]))
            .toArray();
    double low = data[0][0];
    double high = data[0][data[0].length - 1];
    Axis axis = low >= 0 && high <= 1 ? Axis.linear(label) : Densities.axisFor(label, observed);
    if (axis.kind() == Axis.Kind.LOG) {
      axis = axis.from(low / 3).to(3 * high);
    } else if (ends.length > 0 && high > low) {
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
      Observation observation, String label, double[] observed, List<double[]> replicates) {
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
    double[] seen = tally(observed, size);
    DoubleSummaryStatistics present =
        Arrays.stream(seen).filter(rows -> rows > 0).summaryStatistics();
    // The worst ranks are rare and matter most, and would vanish beside the mildest.
    boolean lopsided = present.getMax() > 30 * present.getMin();
    return Panel.of(
        Axis.categories(label, names),
        lopsided ? Axis.log("Rows").from(0.5) : Axis.integer("Rows").from(0),
        Mark.bars(x, seen).opacity(0.5).label("Data"),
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
