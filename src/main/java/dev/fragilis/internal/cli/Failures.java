package dev.fragilis.internal.cli;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into one message and an exit status. */
final class Failures {
  private static final int OUR_FAULT = 1;
  private static final int BAD_INPUT = 2;

  private Failures() {}

  static int report(Throwable failure, PrintWriter err) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      Optional<String> message = explain(cause);
      if (message.isPresent()) {
        err.println("Error: " + Spelling.printable(message.get()));
        return BAD_INPUT;
      }
    }
    if (failure instanceof ParameterException usage) {
      err.println("Error: " + Spelling.printable(explainUsage(usage)));
      return BAD_INPUT;
    }
    err.println(
        "This is a fault in Fragilis, not in your input. Please report it with what follows.");
    failure.printStackTrace(err);
    return OUR_FAULT;
  }

  private static Optional<String> explain(Throwable cause) {
    if (cause instanceof InputException) {
      return Optional.ofNullable(cause.getMessage());
    }
    if (cause instanceof IOException io) {
      return Optional.of(
          "The results could not be written: "
              + TextFile.reason(io)
              + ".\nFree some space, or choose another folder with --out. Any earlier run there is unchanged.");
    }
    if (cause instanceof OutOfMemoryError) {
      return Optional.of(
          "The work needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory that Java was given.\nAsk for fewer draws or rows, or give it more, as with FRAGILIS_OPTS=-Xmx8g.");
    }
    return Optional.empty();
  }

  private static String explainUsage(ParameterException usage) {
    CommandLine line = usage.getCommandLine();
    String help = "See '" + line.getCommandSpec().qualifiedName() + " --help'.";
    if (usage instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      boolean flag = word.startsWith("-");
      Set<String> known =
          flag ? line.getCommandSpec().optionsMap().keySet() : line.getSubcommands().keySet();
      String cause =
          flag
              ? " is not a flag here."
              : known.isEmpty() ? " is one argument too many." : " is not a command.";
      return Spelling.quote(word)
          + cause
          + "\n"
          + Spelling.nearest(word, known).map(near -> "Did you mean '" + near + "'?").orElse(help);
    }
    return usage.getMessage() + ".\n" + help;
  }
}
