package dev.fragilis.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.internal.io.Product;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Outcome;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The {@code fragilis} command. */
public final class Main {
  /** The help lists a command's own flags, then the shared ones by their order. */
  private static final int LAST = 99;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Converters that picocli would look up by reflection on every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      CommandLine line = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
      return execute(line.parseArgs(args));
    } catch (Exception | OutOfMemoryError | StackOverflowError e) {
      return Failures.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Builds the command that is asked for, or all of them where it is none: each costs start-up
   * time.
   */
  static CommandLine commandLine(String asked) {
    CommandSpec root = CommandSpec.create().name(Product.NAME);
    root.usageMessage()
        .description("Bayesian inference about how bridges fail in earthquakes.")
        .footer(
            "",
            "To start: fragilis init rupture, then fragilis fit model.yaml.",
            "'fragilis COMMAND --help' lists the flags of a command.",
            "Exit status: 0 done; 2 bad input, and nothing written; 3 written, but a check failed.");
    var line = new CommandLine(root);
    Map<String, Class<?>> commands = Commands.all();
    commands.forEach(
        (name, command) -> {
          if (name.equals(asked) || !commands.containsKey(asked)) {
            line.addSubcommand(name, command);
          }
        });
    addHelp(root);
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
  }

  private static void addHelp(CommandSpec command) {
    if (command.findOption("--help") == null) {
      command.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .order(LAST)
              .description("Show this help.")
              .build());
      command.addOption(
          OptionSpec.builder("-V", "--version")
              .versionHelp(true)
              .order(LAST)
              .description("Show the version.")
              .build());
    }
    command.version(Product.NAME + " " + Product.version());
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true);
    command.subcommands().values().forEach(child -> addHelp(child.getCommandSpec()));
  }

  private static int execute(ParseResult parsed) throws Exception {
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine last = chain.get(chain.size() - 1);
    if (last.getCommand() instanceof Callable<?> command) {
      return command.call() instanceof Outcome outcome ? outcome.exitStatus() : 0;
    }
    throw new ParameterException(
        last, "A command is needed: " + Spelling.list(last.getSubcommands().keySet()));
  }

  /** Writes in the terminal's encoding, or in UTF-8 where the locale names none beyond ASCII. */
  private static PrintWriter writer(FileDescriptor stream) {
    String name = System.getProperty("native.encoding", "UTF-8");
    Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    return new PrintWriter(
        new OutputStreamWriter(
            new FileOutputStream(stream),
            charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset),
        true);
  }
}
