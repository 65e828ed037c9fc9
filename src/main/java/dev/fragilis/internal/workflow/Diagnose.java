package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.ChainFiles;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.SampledRun;
import dev.fragilis.internal.io.SummaryCsv;
import dev.fragilis.internal.io.ThresholdsFile;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.report.DiagnosticsSection;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Plots;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Judges draws that exist already: a run folder's, draws tables, or Stan CSV files.
 *
 * @param maxDepth the sampler's largest tree depth, if the user states it
 */
public record Diagnose(
    List<Path> inputs, TableOptions options, Thresholds thresholds, @Nullable Integer maxDepth) {
  public Diagnose {
    inputs = List.copyOf(inputs);
    if (maxDepth != null && maxDepth < 1) {
      throw new InputException(
          "--max-depth", maxDepth + " is not a tree depth.", "Give 1 or more.");
    }
  }

  /** Prints the summary and the verdict, and writes them with a report. */
  public Outcome run(Context context) {
    if (context.report()) {
      Plots.warmUp();
    }
    ChainFiles chains = read(context);
    String name = OutputFolder.nameFor(inputs.get(0));
    try (OutputFolder output = context.openOutput(name + "-diagnose")) {
      inputs.forEach(output::protect);
      int depth = maxDepth == null ? chains.maxDepth() : maxDepth;
      Draws draws = chains.draws();
      Diagnosis diagnosis = Diagnosis.of(draws, thresholds, depth, context.threads());
      SummaryCsv.write(diagnosis, output.file(SummaryCsv.FILE));
      Console console = context.console();
      console.result(
          shape(draws)
              + "\n\n"
              + SummaryTable.text(diagnosis)
              + "\n\n"
              + SummaryTable.verdict(diagnosis));
      if (context.report()) {
        page(name, draws, diagnosis).write(output.path(), context.threads()).forEach(console::warn);
      }
      RunRecord record = new RunRecord("diagnose", context.seed()).setting("max_depth", depth);
      record
          .put("thresholds", ThresholdsFile.describe(thresholds))
          .put("passed", diagnosis.passed());
      inputs.forEach(record::hash);
      console.result("\nWrote " + output.commit(record));
      return Outcome.of(diagnosis.passed());
    }
  }

  private ChainFiles read(Context context) {
    for (Path input : inputs) {
      if (Files.isDirectory(input)) {
        if (inputs.size() > 1) {
          throw new InputException(
              input.toString(),
              "A run folder is diagnosed on its own.",
              "Give one run folder, or the CSV files of one model's chains.");
        }
        SampledRun run = SampledRun.read(input);
        return new ChainFiles(run.draws(), run.maxDepth(), 0);
      }
    }
    ChainFiles chains = ChainFiles.read(inputs, file -> context.readTable(file, options));
    if (chains.warmupRows() > 0) {
      context
          .console()
          .notice("Left out " + Spelling.count(chains.warmupRows(), "warm-up row") + ".");
    }
    return chains;
  }

  private static Page page(String name, Draws draws, Diagnosis diagnosis) {
    Page page = new Page("Diagnostics of " + name);
    page.verdict(diagnosis.passed(), diagnosis.verdict(), diagnosis.details()).heading("Summary");
    SummaryTable.addTo(page, diagnosis);
    DiagnosticsSection.addTo(page, draws, diagnosis);
    return page;
  }

  private static String shape(Draws draws) {
    return Spelling.count(draws.variables().size(), "variable")
        + ", "
        + Spelling.count(draws.chainCount(), "chain")
        + " of "
        + Spelling.count(draws.drawsPerChain(), "draw");
  }
}
