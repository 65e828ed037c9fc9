package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.table.TableReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What every command is told besides its own input.
 *
 * @param seed the root of every random stream
 * @param threads how many threads may work; results do not depend on it
 * @param report whether to draw plots and write {@code report.html}
 * @param out the output folder, where the user named one
 * @param console where to speak
 * @param spark the master on which campaigns run, where the user named one
 */
public record Context(
    long seed,
    int threads,
    boolean report,
    @Nullable Path out,
    Console console,
    @Nullable String spark) {
  public static final long DEFAULT_SEED = RandomStreams.DEFAULT_SEED;
  private static final int MOST_THREADS = 1024;

  /** Refuses a number of threads that cannot be meant. */
  public Context {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          "--threads",
          threads + " is not a number of threads.",
          "Give one from 1 to " + MOST_THREADS + ".");
    }
  }

  /** Runs campaigns on threads. */
  public Context(long seed, int threads, boolean report, @Nullable Path out, Console console) {
    this(seed, threads, report, out, console, null);
  }

  /** Returns the default seed, every processor, a report, and silence. */
  public static Context defaults() {
    return new Context(
        DEFAULT_SEED, Runtime.getRuntime().availableProcessors(), true, null, Console.SILENT);
  }

  public Context withSeed(long seed) {
    return new Context(seed, threads, report, out, console, spark);
  }

  public Context withThreads(int threads) {
    return new Context(seed, threads, report, out, console, spark);
  }

  public Context withSpark(@Nullable String spark) {
    return new Context(seed, threads, report, out, console, spark);
  }

  /**
   * Claims the folder that the user named, or else {@code runs/name}, numbered if that is taken.
   */
  public OutputFolder openOutput(String name) {
    return out == null ? OutputFolder.numbered(Path.of("runs"), name) : OutputFolder.at(out);
  }

  /** Reads a YAML file whose tables say on this console what they leave out. */
  public YamlNode readYaml(Path file) {
    return YamlNode.read(file, console::notice);
  }

  /** Reads a table, and says on this console what it leaves out. */
  public Table readTable(Path file, TableOptions options) {
    Table table = TableReader.read(file, options);
    table.notes().forEach(console::notice);
    return table;
  }
}
