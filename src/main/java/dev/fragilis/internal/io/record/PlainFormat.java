package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of accelerations, or of times and accelerations. Lines of text may come first, and so
 * may a row that holds the count and the step.
 */
final class PlainFormat implements RecordFormat {
  private static final Pattern ROW = Pattern.compile("^\\s*[-+]?\\.?\\d[-+.,;\\deEdD\\s]*$");
  private static final Pattern COMMENT =
      Pattern.compile("^\\s*(?!(?i:nan|inf|na)\\b)(?:$|[^-+.\\d\\s])");
  private static final Pattern DAMAGED_ROW =
      Pattern.compile("(?i)(?:|n/a|#[A-Z/0]+[!?]?|[a-z]+ [\\d.]+)[,;] ?[-+]?[\\d.][-+.\\de]*\\s*");
  private static final Pattern ACCELERATION = Pattern.compile("(?i)acc");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(?:[(\\[]|units?\\s*[:=]\\s*)([\\w/^]+)");

  /** Printed times are rounded, so they may stray from an even grid by this share of a step. */
  private static final double ROUNDING = 0.1;

  @Override
  public boolean recognises(RecordText text) {
    return true;
  }

  @Override
  public List<Recording> read(RecordText text, Unstated unstated) {
    int first = firstRow(text);
    var numbers = new NumberScanner();
    int[] lines = new int[text.lineCount()];
    int rows = 0;
    int columns = 0;
    double[] opening = text.numbers(first, first + 1);
    requireColumns(text, first, opening.length, opening.length);
    for (int line = first + 1; line < text.lineCount(); line++) {
      int before = numbers.count();
      text.scan(line, numbers);
      int found = numbers.count() - before;
      if (found > 0) {
        columns = rows == 0 ? found : columns;
        requireColumns(text, line, found, columns);
        lines[rows++] = line;
      }
    }
    double[] cells = numbers.toArray();
    boolean counted = isCountAndStep(opening, cells, columns);
    if (counted) {
      text.requireCount(first, opening[0], rows);
    } else {
      requireColumns(text, first, opening.length, rows == 0 ? opening.length : columns);
      columns = opening.length;
      cells = joined(opening, cells);
      System.arraycopy(lines, 0, lines, 1, rows);
      lines[0] = first;
    }
    double step =
        columns == 2
            ? step(text, column(cells, 0, 2), lines)
            : counted ? opening[1] : unstated.stepFor(text);
    if (counted && Math.abs(opening[1] - step) > ROUNDING * step) {
      throw text.damaged(first, "The step on this line is not that of the times below it.");
    }
    Accelerogram motion =
        text.motion(step, column(cells, columns - 1, columns), unit(text, first, unstated));
    return List.of(
        new Recording(
            text.name(),
            "",
            Directions.namesVertical(text.name()),
            motion,
            Recording.Source.UNKNOWN));
  }

  /** Passes over the heading, but not over a line that starts as a number and so may be data. */
  private static int firstRow(RecordText text) {
    int first = 0;
    while (first < Math.min(text.lineCount(), RecordText.HEADER_LINES)
        && COMMENT.matcher(Spelling.narrow(text.line(first))).find()) {
      if (DAMAGED_ROW.matcher(text.line(first)).matches()) {
        throw text.refuse(
            first,
            "This row has an acceleration, but its time is not a number.",
            "Correct it, or delete the row.");
      }
      first++;
    }
    if (first == text.lineCount() || !ROW.matcher(text.line(first)).find()) {
      throw text.refuse(
          "This is not an accelerogram in a known format.",
          "Give PEER AT2, K-NET, KiK-net, JMA CSV, ESM, ITACA, CSMIP V2, or one or two columns of numbers.");
    }
    if (text.find(ACCELERATION, 0, first) < 0) {
      IntStream.range(0, first).forEach(text::requireAcceleration);
    }
    return first;
  }

  private static void requireColumns(RecordText text, int line, int found, int columns) {
    if (found > 2 || found != columns) {
      throw text.refuse(
          line,
          "The row has "
              + Spelling.count(found, "number")
              + (found > 2 ? "." : ", but others have " + columns + "."),
          "Give each row an acceleration, or a time and an acceleration, with decimal points.");
    }
  }

  /** A first row such as {@code 11800 0.005} is no sample if the times do not go on from it. */
  private static boolean isCountAndStep(double[] opening, double[] cells, int columns) {
    return opening.length == 2
        && opening[0] >= 2
        && opening[0] == Math.rint(opening[0])
        && opening[1] > 0
        && (columns == 1 || (columns == 2 && cells[0] < opening[0]));
  }

  private static double step(RecordText text, double[] times, int[] lines) {
    int last = times.length - 1;
    double step = last == 0 ? 1 : (times[last] - times[0]) / last;
    boolean even = step > 0 && Double.isFinite(step);
    int worst = 1;
    for (int row = 1; row <= last; row++) {
      even &= Math.abs(times[row] - times[0] - row * step) <= ROUNDING * step;
      if (Math.abs(times[row] - times[row - 1] - step)
          > Math.abs(times[worst] - times[worst - 1] - step)) {
        worst = row;
      }
    }
    if (!even) {
      throw text.refuse(
          lines[worst],
          "The times do not rise evenly: "
              + Decimals.exact(times[worst])
              + " follows "
              + Decimals.exact(times[worst - 1])
              + ".",
          "Give times at one step in the first column, and write numbers with decimal points.");
    }
    return new BigDecimal(step).round(new MathContext(10)).doubleValue();
  }

  private static double unit(RecordText text, int first, Unstated unstated) {
    double[] stated =
        UNIT.matcher(String.join(" ", text.linesBefore(first)))
            .results()
            .flatMapToDouble(word -> Dimension.ACCELERATION.factor(word.group(1)).stream())
            .distinct()
            .toArray();
    return stated.length == 1 ? stated[0] : unstated.unitFor(text);
  }

  private static double[] column(double[] cells, int column, int columns) {
    double[] values = new double[cells.length / columns];
    for (int row = 0; row < values.length; row++) {
      values[row] = cells[row * columns + column];
    }
    return values;
  }

  private static double[] joined(double[] head, double[] tail) {
    double[] all = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, all, head.length, tail.length);
    return all;
  }
}
