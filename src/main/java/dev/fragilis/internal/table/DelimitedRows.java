package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of cells, by RFC 4180 with any line end and with space round a cell
 * ignored, or at the gaps between aligned columns.
 */
final class DelimitedRows implements Row.Source {
  /** Stands for any run of spaces or tabs. */
  static final char SPACES = ' ';

  /** Stands for a tab or two spaces or more, so that a cell may hold single spaces. */
  static final char WIDE_GAPS = '\0';

  private static final int END = -1;

  private final Reader reader;
  private final String name;
  private final char delimiter;
  private final boolean aligned;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder cell = new StringBuilder();
  private int position;
  private int limit;
  private int number;

  DelimitedRows(Reader reader, String name, char delimiter) {
    this.reader = reader;
    this.name = name;
    this.delimiter = delimiter;
    this.aligned = isAligned(delimiter);
  }

  static boolean isAligned(char delimiter) {
    return delimiter == SPACES || delimiter == WIDE_GAPS;
  }

  @Override
  public @Nullable Row next() throws IOException {
    if (peek() == END) {
      return null;
    }
    number++;
    skipSpace();
    boolean hashed = peek() == '#';
    List<String> cells = new ArrayList<>();
    do {
      cells.add(CellText.tidy(readCell()));
      if (cells.size() > TableLimits.COLUMNS) {
        throw TableLimits.exceeded(place(), TableLimits.COLUMNS, "columns");
      }
    } while (passDelimiter());
    if (take() == '\r' && peek() == '\n') {
      take();
    }
    return new Row(number, cells, hashed);
  }

  private String readCell() throws IOException {
    cell.setLength(0);
    skipSpace();
    if (peek() == '"') {
      readQuoted();
    }
    for (int c = peek(); !endsLine(c); c = peek()) {
      if (aligned ? c == '\t' || (isSpace(c) && delimiter == SPACES) : c == delimiter) {
        break;
      }
      append(take());
      if (aligned && isSpace(c) && isSpace(peek())) {
        break;
      }
    }
    return cell.toString();
  }

  private void readQuoted() throws IOException {
    take();
    boolean severalLines = false;
    for (int c = take(); c != '"' || peek() == '"'; c = take()) {
      if (c == END || cell.length() == TableLimits.CELL_CHARACTERS) {
        throw unclosedQuote();
      }
      if (c == '"' || (c == '\r' && peek() == '\n')) {
        c = take();
      }
      severalLines |= endsLine(c);
      append(c == '\r' ? '\n' : c);
    }
    // A stray mark that pairs with the next row's opening one would swallow the rows between.
    if (severalLines && !endsLine(peek()) && peek() != delimiter && !isSpace(peek())) {
      throw unclosedQuote();
    }
  }

  private boolean passDelimiter() throws IOException {
    if (aligned) {
      skipSpace();
      return !endsLine(peek());
    }
    return peek() == delimiter && take() == delimiter;
  }

  private void skipSpace() throws IOException {
    while (isSpace(peek()) && (aligned || peek() != delimiter)) {
      take();
    }
  }

  private void append(int c) {
    if (cell.length() == TableLimits.CELL_CHARACTERS) {
      throw TableLimits.exceeded(place(), TableLimits.CELL_CHARACTERS, "characters in a cell");
    }
    cell.append((char) c);
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, reader.read(buffer));
    }
    return position < limit ? buffer[position] : END;
  }

  private int take() throws IOException {
    int c = peek();
    position += c == END ? 0 : 1;
    return c;
  }

  private static boolean isSpace(int c) {
    return c == ' ' || c == '\t' || c == 0x3000;
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private String place() {
    return name + ", row " + number;
  }

  private InputException unclosedQuote() {
    return new InputException(
        place(), "A quotation mark opens here and is not closed.", "Close it or remove it.");
  }
}
