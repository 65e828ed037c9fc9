package dev.fragilis.internal.table;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The texts of one column, end to end in one string: a cell costs its characters and an offset. */
final class Cells {
  private final String joined;
  private final int[] ends;

  private Cells(String joined, int[] ends) {
    this.joined = joined;
    this.ends = ends;
  }

  static Cells of(int size, IntFunction<String> cell) {
    var builder = new Builder();
    for (int row = 0; row < size; row++) {
      builder.add(cell.apply(row));
    }
    return builder.build();
  }

  int size() {
    return ends.length;
  }

  String get(int row) {
    return joined.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
  }

  boolean isBlank() {
    return joined.isEmpty();
  }

  /** Tells whether no cell has a comma, a space, an apostrophe or a character beyond ASCII. */
  boolean isSimple() {
    for (int i = 0; i < joined.length(); i++) {
      char c = joined.charAt(i);
      if (c == ',' || c == ' ' || c == '\'' || c > 0x7f) {
        return false;
      }
    }
    return true;
  }

  boolean sameAs(Cells other) {
    return joined.equals(other.joined) && Arrays.equals(ends, other.ends);
  }

  /** Collects cells in order. */
  static final class Builder {
    private final StringBuilder joined = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    void add(String cell) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, size + size / 2);
      }
      ends[size++] = joined.append(cell).length();
    }

    Cells build() {
      return new Cells(joined.toString(), Arrays.copyOf(ends, size));
    }
  }
}
