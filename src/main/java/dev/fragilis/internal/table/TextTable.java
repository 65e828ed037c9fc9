package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** A table for a terminal: text to the left, numbers to the right and rounded for a reader. */
public final class TextTable {
  private static final int FIGURES = 4;

  private final List<String> headers;
  private final List<String> cells = new ArrayList<>();
  private final boolean[] numeric;

  /** Starts a table. Cells are then added across each row in turn. */
  public TextTable(String... headers) {
    this(List.of(headers));
  }

  /** Starts a table. Cells are then added across each row in turn. */
  public TextTable(List<String> headers) {
    this.headers = List.copyOf(headers);
    this.numeric = new boolean[headers.size()];
    headers.forEach(header -> cells.add(oneLine(header)));
  }

  /** Adds a cell of text. */
  public TextTable text(String text) {
    cells.add(oneLine(text));
    return this;
  }

  /** Adds a number, to four significant figures. */
  public TextTable number(double value) {
    return number(value, FIGURES);
  }

  /** Adds a number, to so many significant figures. */
  public TextTable number(double value, int figures) {
    return right(Decimals.significant(value, figures));
  }

  /** Adds numbers, to four significant figures. */
  public TextTable numbers(double... values) {
    Arrays.stream(values).forEach(this::number);
    return this;
  }

  /** Adds a number with so many places after the point; 0 for a count. */
  public TextTable fixed(double value, int places) {
    return right(Decimals.fixed(value, places));
  }

  /** Adds text that is aligned as numbers are. */
  public TextTable right(String text) {
    numeric[cells.size() % headers.size()] = true;
    return text(text);
  }

  /** Returns the lines, with no line end after the last. */
  @Override
  public String toString() {
    int[] widths = new int[headers.size()];
    for (int i = 0; i < cells.size(); i++) {
      widths[i % widths.length] = Math.max(widths[i % widths.length], width(cells.get(i)));
    }
    var lines = new StringJoiner("\n");
    for (int start = 0; start < cells.size(); start += widths.length) {
      var line = new StringJoiner("  ");
      for (int i = 0; i < widths.length && start + i < cells.size(); i++) {
        String cell = cells.get(start + i);
        String padding = " ".repeat(widths[i] - width(cell));
        line.add(numeric[i] ? padding + cell : cell + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines.toString();
  }

  /** Returns the columns that text takes in a terminal, where East Asian characters take two. */
  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      boolean wide =
          (c >= 0x2E80 && c <= 0xD7A3)
              || (c >= 0xF900 && c <= 0xFAFF)
              || (c >= 0xFF01 && c <= 0xFF60)
              || c >= 0x1F300;
      width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return width;
  }

  private static String oneLine(String text) {
    return Spelling.printable(text).replace('\n', ' ').replace('\r', ' ').replace('\t', ' ');
  }
}
