package dev.fragilis.internal.cli;

import dev.fragilis.internal.study.Studies;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a simulation or risk study.")
final class RunCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "STUDY.yaml", description = "The study file.")
  private Path study = Path.of("");

  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    return Studies.run(study, flags.context());
  }
}
