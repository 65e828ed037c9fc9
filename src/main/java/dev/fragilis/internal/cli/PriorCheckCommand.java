package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.PriorCheck;
import dev.fragilis.internal.workflow.PriorTools;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Show the draws, curves and data that a prior implies, beside the real data.")
final class PriorCheckCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN|MODEL.yaml", description = "A run folder, or a model file.")
  private Path input = Path.of("");

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A table in place of the model's own.")
  private @Nullable Path data;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "A prior file in place of the model's own priors.")
  private @Nullable Path priors;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Draws from the prior (default: ${DEFAULT-VALUE}).")
  private int draws = PriorCheck.USUAL_DRAWS;

  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    return new PriorTools(input, Optional.ofNullable(data), table.options(), flags.context())
        .check(Optional.ofNullable(priors), draws);
  }
}
