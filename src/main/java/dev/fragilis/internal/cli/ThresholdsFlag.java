package dev.fragilis.internal.cli;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.ThresholdsFile;
import dev.fragilis.internal.workflow.Context;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag of every command that judges draws. */
final class ThresholdsFlag {
  @Option(
      order = 19,
      names = "--thresholds",
      paramLabel = "FILE",
      description = "Your own limits for the checks, with keys of diagnostics/thresholds.yaml.")
  private @Nullable Path file;

  Thresholds read(Context context) {
    return file == null ? Thresholds.standard() : ThresholdsFile.read(context.readYaml(file));
  }
}
