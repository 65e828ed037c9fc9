package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Export;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a run in a format that other tools read.")
final class ExportCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN", description = "The run folder.")
  private Path run = Path.of("");

  @Option(
      names = "--format",
      paramLabel = "NAME",
      required = true,
      completionCandidates = Formats.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private String format = "";

  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    return Export.run(run, format, flags.context());
  }

  static final class Formats implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Export.formats().iterator();
    }
  }
}
