package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Likelihood;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Posterior-predictive draws of what a model observes, at its own rows or at new ones. */
public final class Prediction {
  /** Keeps predictive.csv to some tens of megabytes. */
  private static final int MOST_OUTCOMES = 2_000_000;

  private static final int FEWEST_DRAWS = 200;
  private static final int MOST_ROWS = 100_000;

  private final Setup setup;
  private final double[][] values;
  private final List<Observation> observations;
  private final int firstRow;

  /** By observation, row and draw. */
  private final List<double[][]> outcomes = new ArrayList<>();

  /**
   * Draws an outcome for each row from each posterior draw, or from evenly spaced ones where the
   * rows are many. A group that the run has not seen is drawn from the population of groups.
   *
   * @param file the run's model file, perhaps with other inputs for its curves
   * @param inputs new rows, which need no outcomes
   */
  public Prediction(Run run, ModelFile file, Optional<Table> inputs, long seed) {
    Table fitted = run.setup().data();
    setup = file.setUp(inputs.map(more -> file.join(fitted, more, false)).orElse(fitted));
    values = Values.of(setup.model(), run.draws(), seed);
    firstRow = inputs.isPresent() ? run.model().table().rowCount() : 0;
    observations =
        setup.model().observations().stream()
            .map(o -> o.inTableRows(row -> row >= firstRow))
            .toList();
    int rows = observations.stream().mapToInt(Observation::size).sum();
    String source = inputs.map(Table::source).orElse(run.name());
    if (rows == 0 || rows > MOST_ROWS) {
      throw new InputException(
          source,
          rows == 0
              ? "There is no row with all the inputs that a prediction needs."
              : "There are " + rows + " outcomes to predict, and the limit is " + MOST_ROWS + ".",
          "Give --data a table of the rows to predict, with the columns that the model reads.");
    }
    double[][] used = Values.thinned(values, Math.max(FEWEST_DRAWS, MOST_OUTCOMES / rows));
    for (Observation observation : observations) {
      UniformRandomProvider random = RandomStreams.of(seed, "predict", outcomes.size());
      Likelihood.Simulator simulator = observation.simulator();
      double[][] byRow = new double[observation.size()][used.length];
      for (int draw = 0; draw < used.length; draw++) {
        double[] drawn = simulator.draw(used[draw], random);
        for (int row = 0; row < drawn.length; row++) {
          byRow[row][draw] = drawn[row];
        }
      }
      outcomes.add(byRow);
    }
  }

  /** Returns the draws, each named by what is observed and its row from 1: {@code strain[2]}. */
  public Map<String, double[]> draws() {
    Map<String, double[]> draws = new LinkedHashMap<>();
    for (int k = 0; k < observations.size(); k++) {
      Observation observation = observations.get(k);
      boolean repeated =
          observations.subList(0, k).stream()
              .anyMatch(earlier -> earlier.name().equals(observation.name()));
      for (int i = 0; i < observation.size(); i++) {
        draws.put(
            observation.name()
                + (repeated ? "#" + (k + 1) : "")
                + "["
                + rowNumber(observation, i)
                + "]",
            outcomes.get(k)[i]);
      }
    }
    return draws;
  }

  /** The command {@code predict}. */
  public Outcome run(Run run, List<Path> inputs, Context context) {
    try (OutputFolder output = context.openOutput(run.name() + "-predict")) {
      RunRecord record = new RunRecord("predict", context.seed());
      for (Path input : inputs) {
        output.protect(input);
        record.hash(input);
      }
      writeDraws(output.file("predictive.csv"));
      Listing summary = summary();
      summary.write(output.file("predictions.csv"));
      Optional<CurveTables> tables =
          setup.curves().map(curves -> CurveTables.of(curves, values, context.threads()));
      tables.ifPresent(all -> all.write(output.path()));
      String answer =
          tables
              .map(all -> Answers.ofCurves(all, setup))
              .orElse(
                  "Predicted "
                      + Spelling.count(summary.rowCount(), "outcome")
                      + " from the posterior of "
                      + run.name()
                      + ".");
      String verdict =
          run.passed()
              ? "The run passed its checks."
              : "The run failed its checks, so these predictions may be wrong. See its report.";
      String caption =
          "Predicted outcomes"
              + (summary.rowCount() > 20 ? ", the first 20 of " + summary.rowCount() : "")
              + grades();
      StringJoiner text = new StringJoiner("\n\n").add(caption + "\n" + summary.head(20));
      tables.ifPresent(
          all -> text.add(SummaryTable.wrap("", all.caption() + ".") + "\n" + all.shown()));
      context.console().result(text.add(SummaryTable.wrap("", answer + " " + verdict)).toString());
      if (context.report()) {
        Page page =
            new Page("Predictions from " + run.name())
                .answer(answer)
                .verdict(run.passed(), verdict);
        tables.ifPresent(all -> CurvePlots.addTo(page, all.curves(), values, context.threads()));
        page.figure(
            intervals(), "The median and central 90% of the predicted outcome in each row.");
        summary.head(20).addTo(page, caption);
        page.write(output.path(), context.threads()).forEach(context.console()::warn);
      }
      context.console().result("\nWrote " + output.commit(record.put("passed", run.passed())));
      return Outcome.of(run.passed());
    }
  }

  private int rowNumber(Observation observation, int position) {
    return observation.tableRow(position) - firstRow + 1;
  }

  private String grades() {
    List<String> names = observations.get(0).likelihood().outcomeNames();
    return names.isEmpty() ? "" : " (numbered from 0: " + Spelling.list(names) + ")";
  }

  private Listing summary() {
    Listing listing = new Listing("variable", "row", "mean", "sd", "q5", "median", "q95");
    for (int k = 0; k < observations.size(); k++) {
      Observation observation = observations.get(k);
      for (int i = 0; i < observation.size(); i++) {
        double[] drawn = outcomes.get(k)[i];
        listing
            .text(observation.name())
            .numbers(rowNumber(observation, i), Statistics.mean(drawn), Statistics.sd(drawn));
        listing.numbers(Statistics.quantiles(drawn, 0.05, 0.5, 0.95));
      }
    }
    return listing;
  }

  private void writeDraws(Path file) {
    Map<String, double[]> draws = draws();
    try (CsvWriter csv =
        CsvWriter.create(
            file, Stream.concat(Stream.of(".draw"), draws.keySet().stream()).toList())) {
      int count = draws.values().iterator().next().length;
      for (int draw = 0; draw < count; draw++) {
        csv.number(draw + 1);
        for (double[] column : draws.values()) {
          csv.number(column[draw]);
        }
        csv.endRow();
      }
    }
  }

  private Figure intervals() {
    List<Panel> panels = new ArrayList<>();
    for (int k = 0; k < observations.size(); k++) {
      Observation observation = observations.get(k);
      double[][] ends =
          Arrays.stream(outcomes.get(k))
              .limit(100)
              .map(drawn -> Statistics.quantiles(drawn, 0.05, 0.5, 0.95))
              .toArray(double[][]::new);
      double[] x =
          IntStream.range(0, ends.length).mapToDouble(i -> rowNumber(observation, i)).toArray();
      if (x.length > 0) {
        panels.add(
            Panel.of(
                Axis.integer("Row"),
                Axis.linear(observation.name()),
                Mark.errorBars(x, Values.column(ends, 0), Values.column(ends, 2)),
                Mark.points(x, Values.column(ends, 1))));
      }
    }
    return Figure.grid("predictions", "Predicted outcomes", panels);
  }
}
