package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.PriorFit;
import dev.fragilis.internal.workflow.RunFolder;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Restate a run's posterior as a joint prior for another model.")
final class PriorFitCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN", description = "The run folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--weight",
      paramLabel = "W",
      description =
          "The share of the run's information to keep, as when borrowing from another kind of bearing (default: 1).")
  private double weight = 1;

  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    return new PriorFit(RunFolder.open(folder), weight).run(folder, flags.context());
  }
}
