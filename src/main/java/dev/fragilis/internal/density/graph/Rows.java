package dev.fragilis.internal.density.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Named columns of numbers, of one length. The arrays are shared, and nobody changes them. */
public final class Rows {
  /** The one row over which an expression without columns is evaluated. */
  public static final Rows SINGLE = ofSize(1);

  private final int size;
  private final Map<String, double[]> columns;

  private Rows(int size, Map<String, double[]> columns) {
    this.size = size;
    this.columns = columns;
  }

  public static Rows ofSize(int size) {
    return new Rows(size, Map.of());
  }

  public static Rows of(String name, double[] values) {
    return ofSize(values.length).with(name, values);
  }

  /** Returns these rows with a column added or replaced. */
  public Rows with(String name, double[] values) {
    if (values.length != size) {
      throw new IllegalArgumentException(name + " has " + values.length + " rows, not " + size);
    }
    Map<String, double[]> more = new HashMap<>(columns);
    more.put(name, values);
    return new Rows(size, more);
  }

  public int size() {
    return size;
  }

  public double[] column(String name) {
    double[] values = columns.get(name);
    if (values == null) {
      throw new IllegalArgumentException("no column " + name);
    }
    return values;
  }

  /** Returns the given rows, in the given order. */
  public Rows select(int[] rows) {
    return select(rows, columns.keySet());
  }

  /** Returns the given rows of the given columns. */
  public Rows select(int[] rows, Collection<String> names) {
    Map<String, double[]> selected = new HashMap<>();
    for (String name : names) {
      selected.put(name, pick(column(name), rows));
    }
    return new Rows(rows.length, selected);
  }

  /** Returns the given elements of an array. */
  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }
}
