package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Compare;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Rank runs on the same data by leave-one-out prediction.")
final class CompareCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN", arity = "2..*", description = "Two or more run folders.")
  private List<Path> runs = new ArrayList<>();

  @Option(
      names = "--max-refits",
      paramLabel = "N",
      description =
          "Exact refits allowed for each run, where Pareto k is too high (default: ${DEFAULT-VALUE}).")
  private int mostRefits = Compare.USUAL_REFITS;

  @Mixin private ThresholdsFlag thresholds = new ThresholdsFlag();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    return new Compare(thresholds.read(context), mostRefits).run(runs, context);
  }
}
