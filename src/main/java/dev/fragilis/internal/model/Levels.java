package dev.fragilis.internal.model;

import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** The distinct values of one or more grouping columns, in order of first appearance. */
public final class Levels {
  /** Each level is a coordinate of every draw, and all the draws are held in memory. */
  public static final int MOST = 20_000;

  private final Map<String, Integer> numbers = new LinkedHashMap<>();
  private final double[] index;
  private final int[] firstRows;

  public Levels(List<Column> columns) {
    index = new double[columns.get(0).size()];
    IntStream.Builder firsts = IntStream.builder();
    for (int row = 0; row < index.length; row++) {
      Integer known = numbers.putIfAbsent(labelOf(columns, row), numbers.size());
      index[row] = known == null ? numbers.size() - 1 : known;
      if (known == null) {
        firsts.add(row);
      }
      if (numbers.size() > MOST) {
        throw columns
            .get(0)
            .refuse(
                row, "is one group too many.", "Group the rows into at most " + MOST + " levels.");
      }
    }
    firstRows = firsts.build().toArray();
  }

  /** Returns a row's level: its cells, joined by commas. */
  public static String labelOf(List<Column> columns, int row) {
    StringJoiner label = new StringJoiner(",");
    for (Column column : columns) {
      if (column.text(row).isEmpty()) {
        throw column.refuse(
            row, "stands where a group is needed.", "Fill it in, or delete the row.");
      }
      label.add(Spelling.narrow(column.text(row)));
    }
    return label.toString();
  }

  public List<String> labels() {
    return List.copyOf(numbers.keySet());
  }

  /** Returns the number of a level, from 0. */
  public Optional<Integer> find(String label) {
    return Optional.ofNullable(numbers.get(label));
  }

  /** Returns the number of each row's level. */
  public double[] index() {
    return index;
  }

  /** Returns the first row of each level. */
  public int[] firstRows() {
    return firstRows;
  }
}
