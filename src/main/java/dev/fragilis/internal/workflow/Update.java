package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.model.FreeSpace;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.report.Plots;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.sampler.Start;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A run with more observations. The original prior is fitted to all of them, which is exact and
 * keeps every correlation; the last run only gives the chains a start.
 */
public record Update(Run before, Run after) {
  private static final int STARTING_DRAWS = 100;

  /**
   * Adds rows to a run.
   *
   * @param allowRepeat whether to take rows that equal a batch which the run has already
   */
  public static Update of(
      Run before,
      Table more,
      String name,
      SamplerSettings settings,
      Thresholds thresholds,
      boolean allowRepeat,
      Console console) {
    if (before.setup().data().headers().isEmpty()) {
      throw new InputException(
          before.name(),
          "This run's model has no data to add to.",
          "Give the model a table and fit it.");
    }
    if (more.rowCount() == 0) {
      throw new InputException(
          more.source(), "The table has no rows of data.", "Give at least one new observation.");
    }
    ModelFile file = ModelFile.of(before.setup().file());
    Table all = file.join(before.setup().data(), more, true);
    if (!allowRepeat) {
      refuseRepeat(before, more);
    }
    Setup setup = file.setUp(all);
    file.nearMisses(more).forEach(console::warn);
    setup.remarks().notes().forEach(console::notice);
    Sampling sampling =
        Sampling.of(setup, settings, warmStart(before, setup.model(), settings), console);
    List<Batch> batches = new ArrayList<>(History.batches(before));
    batches.add(Batch.of(more, name));
    return new Update(before, Run.of(name, setup, sampling, thresholds, batches));
  }

  /** The command {@code update}: prints what changed, and writes a new folder. */
  public static Outcome run(
      Path parent, Path newData, Function<String, Update> update, Context context) {
    if (context.report()) {
      Plots.warmUp();
    }
    try (OutputFolder output =
        context.openOutput(RunFolder.nameOf(parent).replaceFirst("-\\d+$", ""))) {
      output.protect(parent);
      output.protect(newData);
      Update done = update.apply(RunFolder.nameOf(output.destination()));
      done.write(
          output, new RunRecord("update", context.seed()).hash(parent).hash(newData), context);
      return Outcome.of(done.after.passed());
    }
  }

  private void write(OutputFolder output, RunRecord record, Context context) {
    RunFolder.write(after, output.path(), record);
    UpdateReport changes = new UpdateReport(this, context);
    changes.write(output.path());
    new RunReport(after).show(context, output.path(), changes::addTo);
    context.console().result("\n" + changes.text() + "\n\nWrote " + output.commit(record));
  }

  /** A file that has grown since it was last given starts with rows that the run has already. */
  private static void refuseRepeat(Run run, Table more) {
    int held = 0;
    Table fitted = run.setup().data();
    for (Batch batch : run.batches()) {
      held += batch.rows();
      Table soFar = fitted.select(IntStream.range(0, held).toArray());
      boolean again = startsWith(more, batch.rows(), batch.fingerprint());
      if (again || startsWith(more, held, Batch.fingerprint(soFar))) {
        int rows = again ? batch.rows() : held;
        throw new InputException(
            more.source(),
            (rows == more.rowCount() ? "These rows are" : "The first " + rows + " rows are")
                + " already in the run, from "
                + Spelling.quote(batch.file())
                + ". The same data added twice would count twice.",
            "Give only the new rows. If they are new tests with the same results, add --allow-repeat.");
      }
    }
  }

  private static boolean startsWith(Table table, int rows, String fingerprint) {
    boolean comparable = rows == table.rowCount() || (rows > 1 && rows < table.rowCount());
    return comparable
        && Batch.fingerprint(table.select(IntStream.range(0, rows).toArray())).equals(fingerprint);
  }

  private static Optional<Start> warmStart(Run before, Model model, SamplerSettings settings) {
    if (!before.passed()) {
      return Optional.empty();
    }
    UnaryOperator<double[]> toPoint = new FreeSpace(model).toPoint();
    double[][] points =
        Arrays.stream(
                Values.thinned(Values.of(model, before.draws(), settings.seed()), STARTING_DRAWS))
            .map(toPoint)
            .filter(point -> Arrays.stream(point).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    if (points.length == 0) {
      return Optional.empty();
    }
    boolean sameMetric =
        model.dimension() == before.model().dimension()
            && settings.metric() == before.sampling().settings().metric();
    return Optional.of(
        sameMetric
            ? Start.warm(points, before.sampling().tunings().get(0).metric())
            : Start.warm(points));
  }
}
