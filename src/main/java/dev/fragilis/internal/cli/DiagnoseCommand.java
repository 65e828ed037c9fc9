package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Diagnose;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diagnose",
    description = "Check the chains of a run, a draws table or Stan CSV files.")
final class DiagnoseCommand implements Callable<Outcome> {
  @Parameters(
      paramLabel = "RUN|CHAINS.csv",
      arity = "1..*",
      description = "A run folder, or the files of one model's chains.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description =
          "The largest tree depth that the sampler was allowed (default: as the input states, or 10).")
  private @Nullable Integer maxDepth;

  @Mixin private ThresholdsFlag thresholds = new ThresholdsFlag();
  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    return new Diagnose(inputs, table.options(), thresholds.read(context), maxDepth).run(context);
  }
}
