package dev.fragilis.internal.model;

import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import java.util.Arrays;

/** The role {@code count}, which repeats a row. */
public final class Counts {
  public static final String ROLE = "count";

  private static final int MOST_ROWS = 5_000_000;

  private Counts() {}

  /** Returns the table with each row as often as its count says. The graph merges them again. */
  public static Table expand(Table table, Column column) {
    int[] counts = column.counts();
    long total = 0;
    for (int row = 0; row < counts.length; row++) {
      total += counts[row];
      if (total > MOST_ROWS) {
        throw column.refuse(
            row,
            "brings the counted rows above " + MOST_ROWS + ".",
            "Check the count. Large totals can be given as failures of so many trials.");
      }
    }
    int[] rows = new int[(int) total];
    for (int row = 0, next = 0; row < counts.length; next += counts[row++]) {
      Arrays.fill(rows, next, next + counts[row], row);
    }
    return table.select(rows);
  }
}
