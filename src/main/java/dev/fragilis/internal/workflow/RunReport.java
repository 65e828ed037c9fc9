package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.PriorSampler;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.report.Densities;
import dev.fragilis.internal.report.DiagnosticsSection;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** What a user is shown of a run, on the terminal and on its page. */
public final class RunReport {
  private static final int MOST_DENSITIES = 9;
  private static final int PRIOR_DRAWS = 4000;

  private final Run run;
  private final double[][] values;
  private final Optional<CurveTables> tables;

  public RunReport(Run run) {
    this.run = run;
    this.values = run.values();
    this.tables =
        run.setup()
            .curves()
            .map(
                curves -> CurveTables.general(curves, values, run.sampling().settings().threads()));
  }

  /** Prints the results, and writes the page into a folder if one is wanted. */
  public void show(Context context, Path folder) {
    show(context, folder, page -> {});
  }

  /** Shows the run, with more on its page just after the answer. */
  void show(Context context, Path folder, Consumer<Page> lead) {
    context.console().result(text());
    if (context.report()) {
      page(context, lead).write(folder, context.threads()).forEach(context.console()::warn);
    }
  }

  /** Returns the results as a terminal shows them. */
  public String text() {
    Diagnosis diagnosis = run.diagnosis().get();
    StringJoiner text = new StringJoiner("\n\n");
    text.add(describe(run.setup()) + "; " + sampler()).add(SummaryTable.text(diagnosis));
    tables.ifPresent(
        all ->
            all.shownAppendices().forEach((caption, table) -> text.add(caption + ".\n" + table)));
    tables.ifPresent(
        shown -> text.add(SummaryTable.wrap("", shown.caption() + ".") + "\n" + shown.shown()));
    return text.add(SummaryTable.wrap("", answer()))
        .add(SummaryTable.verdict(diagnosis))
        .toString();
  }

  /** Returns the page, which leads with the answer. */
  public Page page(Context context, Consumer<Page> lead) {
    Diagnosis diagnosis = run.diagnosis().get();
    Page page = new Page(run.name()).answer(answer());
    page.verdict(diagnosis.passed(), diagnosis.verdict(), diagnosis.details());
    lead.accept(page);
    tables.ifPresent(
        shown -> {
          CurvePlots.addTo(page, shown.curves(), values, context.threads());
          shown.shown().addTo(page, shown.caption());
          shown.shownAppendices().forEach((caption, table) -> table.addTo(page, caption));
        });
    page.heading("Posterior").paragraph(describe(run.setup()) + "; " + sampler() + ".");
    SummaryTable.addTo(page, diagnosis);
    page.figure(
        priorAgainstPosterior(),
        "The more a posterior differs from its prior, the more the data have said.");
    if (run.batches().size() > 1) {
      new History(run).addTo(page);
    }
    PredictiveCheck.addTo(page, run.setup(), values, context.seed());
    DiagnosticsSection.addTo(page, run.draws(), diagnosis);
    addModel(page, run.setup());
    return page;
  }

  static String describe(Setup setup) {
    int rows = setup.model().observedRows().length;
    return (setup.family().equals(Setup.DECLARED) ? "Declared model" : "Family " + setup.family())
        + ", "
        + (rows == 0 ? "no data" : Spelling.count(rows, "observation"));
  }

  static void addModel(Page page, Setup setup) {
    Remarks remarks = setup.remarks();
    page.heading("Model").code(setup.file().toYaml());
    if (!remarks.defaultPriors().isEmpty()) {
      page.note(
          "These priors were not given, and are defaults on the scale of the data: "
              + String.join("; ", remarks.defaultPriors())
              + ".");
    }
    remarks.notes().forEach(page::note);
    remarks.warnings().forEach(page::note);
  }

  private String sampler() {
    SamplerSettings settings = run.sampling().settings();
    return settings.algorithm().label().toUpperCase(Locale.ROOT)
        + ", "
        + Spelling.count(settings.chains(), "chain")
        + " of "
        + Spelling.count(settings.draws(), "draw");
  }

  private String answer() {
    return tables
        .map(shown -> Answers.ofCurves(shown, run.setup()))
        .orElseGet(() -> Answers.ofVariables(run.diagnosis().get()));
  }

  private Figure priorAgainstPosterior() {
    Model model = run.model();
    PriorSampler sampler = new PriorSampler(model);
    UniformRandomProvider random =
        RandomStreams.of(run.sampling().settings().seed(), "prior plot", 0);
    double[][] prior = new double[PRIOR_DRAWS][];
    Arrays.setAll(prior, draw -> sampler.draw(random));
    List<String> names = model.parameterNames();
    List<Panel> panels =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparing(k -> model.parameterAt(k).variable().isIndexed()))
            .limit(MOST_DENSITIES)
            .map(
                k ->
                    Densities.priorAgainstPosterior(
                        AxisLabels.ofVariable(names.get(k), run.setup()),
                        Arrays.stream(Values.column(prior, k)).filter(Double::isFinite).toArray(),
                        Values.column(values, k)))
            .toList();
    return Figure.grid("prior-posterior", "Prior and posterior", panels);
  }
}
