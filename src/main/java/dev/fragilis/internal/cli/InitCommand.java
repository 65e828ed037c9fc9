package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.Starters;
import dev.fragilis.internal.workflow.Outcome;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Write a commented starter model and data file.")
final class InitCommand implements Callable<Outcome> {
  @Spec private @Nullable CommandSpec command;

  @Parameters(
      paramLabel = "FAMILY",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}. The last is a model of your own.")
  private String family = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write into (default: the one you are in).")
  private Path folder = Path.of("");

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing.")
  private boolean quiet;

  @Override
  public Outcome call() {
    List<Path> files = Starters.write(family, folder);
    if (!quiet) {
      PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
      out.println("Wrote " + files.get(0) + " and " + files.get(1) + ", whose rows are invented.");
      out.println("Put your data in their place, then: fragilis fit " + files.get(0));
    }
    return Outcome.DONE;
  }

  /** The choices, for the help and for completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Starters.NAMES.iterator();
    }
  }
}
