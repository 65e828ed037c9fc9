package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Context;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that writes a folder. */
final class CommonFlags {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      order = 30,
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write (default: runs/NAME, numbered if taken).")
  private @Nullable Path out;

  @Option(
      order = 31,
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all random numbers (default: ${DEFAULT-VALUE}).")
  private long seed = Context.DEFAULT_SEED;

  @Option(
      order = 32,
      names = "--threads",
      paramLabel = "N",
      description =
          "Threads to use (default: one for each processor). Results do not depend on it.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(order = 33, names = "--no-report", description = "Write no plots and no report.html.")
  private boolean noReport;

  @Option(
      order = 34,
      names = {"-q", "--quiet"},
      description = "Print only results and warnings.")
  private boolean quiet;

  Context context() {
    CommandLine line = Objects.requireNonNull(command).commandLine();
    var console =
        new Console(line.getOut(), line.getErr(), quiet, Boolean.getBoolean("fragilis.terminal"));
    return new Context(seed, threads, !noReport, out, console);
  }
}
