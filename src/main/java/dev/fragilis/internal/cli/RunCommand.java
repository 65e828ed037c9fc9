package dev.fragilis.internal.cli;

import dev.fragilis.internal.study.Studies;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run a simulation or risk study.")
final class RunCommand implements Callable<Outcome> {
  @Parameters(
      paramLabel = "STUDY.yaml",
      description =
          "The study file. Its key 'study' is one of: ida, motions, hazard, site-response, damage-rank, risk, retrofit, event-tree, transitions.")
  private Path study = Path.of("");

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description =
          "A master, such as spark://HOST:7077, to run ida or damage-rank on Apache Spark.")
  private @Nullable String spark;

  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    return Studies.run(study, flags.context().withSpark(spark));
  }
}
