package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.record.Unstated;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Quantity;
import dev.fragilis.internal.workflow.MotionSurvey;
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
    name = "motions",
    description = "Read accelerograms, and give their intensity measures and spectra.")
final class MotionsCommand implements Callable<Outcome> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "PEER AT2, K-NET, KiK-net, JMA CSV, ESM, ITACA, CSMIP V2 or plain columns.")
  private List<Path> files = List.of();

  @Option(
      names = "--periods",
      paramLabel = "T",
      split = ",",
      description = "The periods of spectra.csv in seconds (default: 21 from 0.01 to 10).")
  private List<String> periods = new ArrayList<>();

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "The unit of files that state none: g, gal, m/s2, ...")
  private @Nullable String unit;

  @Option(
      names = "--dt",
      paramLabel = "SECONDS",
      description = "The time step of files that state none.")
  private @Nullable String step;

  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    double[] seconds =
        periods.stream()
            .mapToDouble(text -> Quantity.parse(text, Dimension.TIME, "--periods"))
            .toArray();
    return MotionSurvey.run(
        files.stream().distinct().toList(), Unstated.ofFlags(unit, step), seconds, flags.context());
  }
}
