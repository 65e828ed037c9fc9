package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Counts;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Plots;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The command {@code fit}: a model file and its data to a run folder. */
public record Fit(Setup setup, String name, SamplerSettings settings, Thresholds thresholds) {
  /**
   * Reads a model file.
   *
   * @param data a table in place of the file's own
   * @param priors a prior file in place of the file's own priors
   */
  public static Setup read(
      Path modelFile, Optional<Table> data, Optional<Path> priors, Context context) {
    if (RunRecord.isIn(modelFile)) {
      throw new InputException(
          modelFile.toString(),
          "This is a run folder, not a model file.",
          "To fit its model again, give " + modelFile.resolve(RunFolder.MODEL) + ".");
    }
    YamlNode node = context.readYaml(modelFile);
    ModelFile file =
        priors.isPresent()
            ? ModelFile.of(node.without("priors")).withPriors(priors.get())
            : ModelFile.of(node);
    Setup setup = data.map(file::setUp).orElseGet(file::setUp);
    tell(setup.remarks(), context.console());
    return setup;
  }

  /** Says what was assumed and noticed while a model was set up. */
  public static void tell(Remarks remarks, Console console) {
    remarks.defaultPriorSentences().forEach(console::notice);
    remarks.notes().forEach(console::notice);
    remarks.warnings().forEach(console::warn);
  }

  /** Returns a model file that declares the model in the language, as a start for one's own. */
  public static String asDeclared(Setup setup) {

    YamlNode file = YamlNode.mapping();
    if (!setup.data().headers().isEmpty()) {
      file = file.with("data", YamlNode.of(setup.data().source()));
    }
    Optional<YamlNode> counts =
        setup.file().find("columns").flatMap(columns -> columns.find(Counts.ROLE));
    if (counts.isPresent()) {
      file = file.with("columns", YamlNode.mapping().with(Counts.ROLE, counts.get()));
    }
    return (file.entries().isEmpty() ? "" : file.toYaml())
        + "model: |\n"
        + setup.inLanguage().get().indent(2).stripTrailing();
  }

  /** Fits the model, prints the result, and writes the folder. */
  public Outcome run(Method method, List<Path> inputs, Context context) {
    if (context.report()) {
      Plots.warmUp();
    }
    try (OutputFolder output = context.openOutput(name)) {
      RunRecord record = new RunRecord("fit", context.seed());
      for (Path input : Stream.concat(setup.file().inputs().stream(), inputs.stream()).toList()) {
        output.protect(input);
        record.hash(input);
      }
      Outcome outcome = Outcome.DONE;
      if (method == Method.MCMC) {
        Run run =
            Run.fit(
                RunFolder.nameOf(output.destination()),
                setup,
                settings,
                thresholds,
                context.console());
        RunFolder.write(run, output.path(), record);
        new RunReport(run).show(context, output.path());
        outcome = Outcome.of(run.passed());
      } else {
        maximise(method, output, record, context);
      }
      context.console().result("\nWrote " + output.commit(record));
      return outcome;
    }
  }

  private void maximise(Method method, OutputFolder output, RunRecord record, Context context) {
    Estimates estimates = Estimates.of(setup, method);
    RunFolder.writeModel(setup, output.path(), record.setting("method", method.label()));
    Listing listing = estimates.listing();
    listing.write(output.file(Estimates.FILE));
    setup
        .curves()
        .ifPresent(curves -> CurveTables.at(curves, estimates.values()).write(output.path()));
    String heading = RunReport.describe(setup) + ", fitted by " + method.description();
    String verdict =
        "A maximum was found. Its standard errors assume many observations; with few, sample the posterior instead.";
    context.console().result(heading + "\n\n" + listing + "\n\n" + SummaryTable.wrap("", verdict));
    if (context.report()) {
      Page page =
          new Page(RunFolder.nameOf(output.destination()))
              .answer(heading + ".")
              .verdict(true, verdict);
      listing.addTo(page, "Estimates, with standard errors from the curvature at the maximum");
      setup
          .curves()
          .ifPresent(
              curves -> CurvePlots.addTo(page, curves, new double[][] {estimates.values()}, 1));
      RunReport.addModel(page, setup);
      page.write(output.path(), context.threads()).forEach(context.console()::warn);
    }
  }
}
