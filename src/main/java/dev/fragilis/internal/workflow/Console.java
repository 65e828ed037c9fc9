package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Spelling;
import java.io.PrintWriter;
import java.io.Writer;

/** Where a command speaks: results to one stream; notes, warnings and progress to the other. */
public final class Console {
  /** Says nothing. */
  public static final Console SILENT =
      new Console(
          new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), true, false);

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean quiet;
  private final boolean terminal;

  /**
   * Speaks to two streams.
   *
   * @param quiet whether to drop notes and progress; results and warnings stay
   * @param terminal whether progress may redraw its line
   */
  public Console(PrintWriter out, PrintWriter err, boolean quiet, boolean terminal) {
    this.out = out;
    this.err = err;
    this.quiet = quiet;
    this.terminal = terminal;
  }

  /** Returns a console for work inside other work: its results and notes are dropped. */
  public Console nested() {
    return new Console(SILENT.out, err, true, terminal);
  }

  /** Prints results, and a line end. */
  public void result(String text) {
    print(out, text);
  }

  /** Prints a table of results. */
  public void result(TextTable table) {
    result(table.toString());
  }

  /** Says something that the user can do without. */
  public void note(String text) {
    if (!quiet) {
      print(err, text);
    }
  }

  /** Says something that the user must hear, such as that rows were left out. */
  public void notice(String text) {
    print(err, "Note: " + text);
  }

  /** Says that something may be wrong. */
  public void warn(String text) {
    print(err, "Warning: " + text);
  }

  /** Follows work of so many steps. Nothing shows unless it turns out long. Close it at the end. */
  public Progress progress(String label, long total) {
    return quiet ? Progress.NONE : new ProgressLine(err, label, total, terminal, System::nanoTime);
  }

  private static void print(PrintWriter stream, String text) {
    stream.println(Spelling.printable(text));
    stream.flush();
  }
}
