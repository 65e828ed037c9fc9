package dev.fragilis.internal.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file, before anything is known of its meaning.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param hashed whether it starts with an unquoted {@code #}
 */
record Row(int number, List<String> cells, boolean hashed) {
  /** A file's rows in order, blank ones included. */
  interface Source {
    /** Returns the next row, or null at the end. */
    @Nullable Row next() throws IOException;
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the first cell that is not empty, or nothing. */
  String first() {
    for (String cell : cells) {
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  boolean isBlank() {
    return first().isEmpty();
  }

  int filled() {
    return count(cell -> !cell.isEmpty());
  }

  int count(Predicate<String> test) {
    int count = 0;
    for (String cell : cells) {
      count += test.test(cell) ? 1 : 0;
    }
    return count;
  }

  /** Tells whether this is a comment. {@code #3} is a label and {@code #N/A} an error value. */
  boolean isComment() {
    if (!hashed) {
      return false;
    }
    String first = cell(0);
    boolean label = first.length() > 1 && Character.isDigit(first.charAt(1)) && filled() > 1;
    return !label && !CellText.isError(first);
  }

  /** Tells whether this is a line drawn across the table, in dashes or equals signs. */
  boolean isRule() {
    return first().length() >= 3
        && count(cell -> cell.chars().allMatch(c -> "-=:+ ".indexOf(c) >= 0)) == cells.size();
  }
}
