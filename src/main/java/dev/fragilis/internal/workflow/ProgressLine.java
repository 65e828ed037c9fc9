package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.text.Spelling;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A bar that appears once work has lasted a while. In a log it is a line now and then. */
final class ProgressLine implements Progress {
  private static final long SECOND = 1_000_000_000L;
  private static final int WIDTH = 24;

  private final PrintWriter err;
  private final String label;
  private final long total;
  private final boolean terminal;
  private final LongSupplier clock;
  private final long start;
  private final AtomicLong done = new AtomicLong();
  private volatile long nextDrawing = 2 * SECOND;
  private int drawnLength;

  ProgressLine(PrintWriter err, String label, long total, boolean terminal, LongSupplier clock) {
    this.err = err;
    this.label = Spelling.printable(label);
    this.total = Math.max(1, total);
    this.terminal = terminal;
    this.clock = clock;
    this.start = clock.getAsLong();
  }

  @Override
  public void advance(long steps) {
    done.addAndGet(steps);
    long elapsed = clock.getAsLong() - start;
    if (elapsed >= nextDrawing) {
      draw(elapsed);
    }
  }

  @Override
  public synchronized void close() {
    nextDrawing = Long.MAX_VALUE;
    if (terminal && drawnLength > 0) {
      err.print("\r" + " ".repeat(drawnLength) + "\r");
      err.flush();
    }
  }

  private synchronized void draw(long elapsed) {
    if (elapsed < nextDrawing) {
      return;
    }
    nextDrawing = elapsed + (terminal ? SECOND / 5 : 10 * SECOND);
    double share = Math.min(1, (double) done.get() / total);
    int filled = (int) (share * WIDTH);
    String line =
        label
            + " ["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (100 * share)
            + "%";
    // The first steps run before the code is compiled, and would forecast far too long a wait.
    if (share >= 0.05) {
      long left = Math.round(elapsed * (1 - share) / share / SECOND);
      line += ", about " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
    }
    drawnLength = Math.max(drawnLength, line.length());
    err.print(
        terminal
            ? "\r" + line + " ".repeat(drawnLength - line.length())
            : line + System.lineSeparator());
    err.flush();
  }
}
