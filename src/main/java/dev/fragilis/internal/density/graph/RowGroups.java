package dev.fragilis.internal.density.graph;

import java.util.Arrays;
import java.util.Collection;

/** The sets of rows that are equal in some columns, numbered in order of first appearance. */
public final class RowGroups {
  private final double[][] columns;
  private final int[] groupOfRow;
  private final int[] firstRows;

  public RowGroups(Rows rows, Collection<String> names) {
    columns = new double[names.size()][];
    int k = 0;
    for (String name : names) {
      columns[k++] = rows.column(name);
    }
    groupOfRow = new int[rows.size()];
    int[] firsts = new int[rows.size()];
    // Open addressing; a slot holds a group's number plus one.
    int[] slots = new int[Integer.highestOneBit(rows.size() + 1) * 4];
    int count = 0;
    for (int row = 0; row < groupOfRow.length; row++) {
      int slot = hash(row) & (slots.length - 1);
      while (slots[slot] != 0 && !areEqual(row, firsts[slots[slot] - 1])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] == 0) {
        firsts[count] = row;
        slots[slot] = ++count;
      }
      groupOfRow[row] = slots[slot] - 1;
    }
    firstRows = Arrays.copyOf(firsts, count);
  }

  public int count() {
    return firstRows.length;
  }

  public int groupOf(int row) {
    return groupOfRow[row];
  }

  /** Returns the first row of each group. */
  public int[] firstRows() {
    return firstRows;
  }

  /** Returns the total of some values within each group. */
  public double[] totals(double[] values) {
    double[] totals = new double[count()];
    for (int row = 0; row < values.length; row++) {
      totals[groupOfRow[row]] += values[row];
    }
    return totals;
  }

  private int hash(int row) {
    long hash = 0;
    for (double[] column : columns) {
      hash = (hash ^ Double.doubleToRawLongBits(column[row])) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * 0x9e3779b97f4a7c15L) >>> 32);
  }

  private boolean areEqual(int row, int other) {
    for (double[] column : columns) {
      if (Double.doubleToRawLongBits(column[row]) != Double.doubleToRawLongBits(column[other])) {
        return false;
      }
    }
    return true;
  }
}
