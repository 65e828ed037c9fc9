package dev.fragilis;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Prediction;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunFolder;
import dev.fragilis.internal.workflow.RunReport;
import dev.fragilis.internal.workflow.Update;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A model with its data and posterior draws: what a run folder holds. Instances are immutable.
 * Every method throws {@link InputException} for bad input.
 */
public final class FittedModel {
  final Run run;
  final Options options;

  FittedModel(Run run, Options options) {
    this.run = run;
    this.options = options;
  }

  /** Opens a run folder. */
  public static FittedModel open(Path folder) {
    Run run = RunFolder.open(folder);
    return new FittedModel(
        run, new Options(run.sampling().settings(), true).threads(Context.defaults().threads()));
  }

  /** Returns the draws and their checks. */
  public Posterior posterior() {
    return new Posterior(run.draws(), run.diagnosis().get());
  }

  /** Returns the posterior of these observations and more, sampled as this one was. */
  public FittedModel update(Data more) {
    return update(more, options);
  }

  /** Returns the posterior of these observations and more. The same rows twice are refused. */
  public FittedModel update(Data more, Options sampling) {
    Update update =
        Update.of(
            run,
            more.table,
            run.name(),
            sampling.settings,
            run.thresholds(),
            false,
            Console.SILENT);
    return new FittedModel(update.after(), sampling);
  }

  /**
   * Returns a family's probability of reaching a state at an input, for a group not yet observed if
   * there are groups. Its mean is the posterior-predictive probability.
   *
   * @param state {@code rupture}, {@code failure}, or the name of a damage state or rank
   */
  public Marginal probability(String state, double x) {
    Curves curves =
        run.setup()
            .curves()
            .orElseThrow(
                () ->
                    new InputException(
                        run.name(),
                        "This model has no curves.",
                        "Name the probability in the model with =, and take it from the posterior."));
    Curve curve = curves.general().get(Lookup.indexOf(state, curves.states(), "state"));
    double[] draws = Values.column(curve.at(new double[] {x}, run.values()), 0);
    return Marginal.of(
        "P(" + state + " at " + curves.quantity(x) + ")", draws, run.draws().chainCount());
  }

  /**
   * Returns posterior-predictive draws for each row of the data; with several observed quantities,
   * all the rows of one and then of the next. A state or rank is drawn as its number from 0.
   */
  public List<Marginal> predict() {
    return predict(Optional.empty());
  }

  /** Returns posterior-predictive draws for new rows, which need no outcomes. */
  public List<Marginal> predict(Data inputs) {
    return predict(Optional.of(inputs.table));
  }

  private List<Marginal> predict(Optional<Table> inputs) {
    Prediction prediction =
        new Prediction(run, ModelFile.of(run.setup().file()), inputs, options.settings.seed());
    return prediction.draws().entrySet().stream()
        .map(row -> Marginal.of(row.getKey(), row.getValue(), 1))
        .toList();
  }

  /**
   * Writes a run folder, which appears whole or not at all. Only an empty folder or an earlier run
   * is ever replaced.
   */
  public void write(Path folder) {
    Context context = options.context(folder);
    try (OutputFolder output = context.openOutput(run.name())) {
      RunRecord record = new RunRecord(run.batches().size() > 1 ? "update" : "fit", context.seed());
      RunFolder.write(run, output.path(), record);
      new RunReport(run).show(context, output.path());
      output.commit(record);
    }
  }

  /**
   * Returns a plot of the run's report by the name of its file, such as {@code curves}, {@code
   * prior-posterior}, {@code trace}, {@code pairs} or {@code history}.
   */
  public Plot plot(String name) {
    return Plot.named(name, new RunReport(run).page(options.context(null), page -> {}).figures());
  }

  /** Returns what the command {@code fit} prints. */
  @Override
  public String toString() {
    return new RunReport(run).text();
  }
}
