package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.model.Levels;
import dev.fragilis.internal.table.CellText;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The columns of the table that a model has named so far, as numbers and as groupings. */
final class DataScope {
  private final Table table;
  private final Map<String, Column> numeric = new LinkedHashMap<>();
  private final Map<String, Levels> groupings = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private Rows rows;

  DataScope(Table table) {
    this.table = table;
    this.rows = Rows.ofSize(table.rowCount());
  }

  Table table() {
    return table;
  }

  /** Returns the columns named so far. */
  Rows rows() {
    return rows;
  }

  boolean has(String name) {
    return table.find(name).isPresent();
  }

  List<String> unusedHeaders() {
    return table.headers().stream().filter(header -> !used.contains(header)).toList();
  }

  /** Returns a column of numbers, or of flags as 1 and 0; a missing cell is NaN. */
  Expr numbers(String name) {
    Column column = table.column(name);
    used.add(column.header());
    if (numeric.putIfAbsent(column.header(), column) == null) {
      rows = rows.with(column.header(), read(column));
    }
    return Expr.column(column.header());
  }

  /** Returns the columns of numbers that an expression reads. */
  List<Column> numbersIn(List<Expr> expressions) {
    Set<String> names = new LinkedHashSet<>();
    expressions.forEach(expr -> names.addAll(expr.columns()));
    return numeric.values().stream().filter(column -> names.contains(column.header())).toList();
  }

  /** Returns the name of the index column for some grouping columns. */
  String grouping(List<Column> columns) {
    String key = keyOf(columns);
    if (!groupings.containsKey(key)) {
      Levels levels = new Levels(columns);
      groupings.put(key, levels);
      rows = rows.with(key, levels.index());
    }
    return key;
  }

  Levels levels(String grouping) {
    return Objects.requireNonNull(groupings.get(grouping));
  }

  /**
   * Returns the name of an index column that finds some columns' cells among a grouping's levels.
   */
  String index(String grouping, List<Column> columns, String indexedName) {
    if (keyOf(columns).equals(grouping)) {
      return grouping;
    }
    double[] index = new double[table.rowCount()];
    for (int row = 0; row < index.length; row++) {
      Optional<Integer> level = levels(grouping).find(Levels.labelOf(columns, row));
      if (level.isEmpty()) {
        throw columns
            .get(0)
            .refuse(
                row,
                "is not a level of " + indexedName + ".",
                Spelling.suggest(Levels.labelOf(columns, row), levels(grouping).labels()));
      }
      index[row] = level.get();
    }
    String key = keyOf(columns) + " among " + grouping.substring(1);
    rows = rows.with(key, index);
    return key;
  }

  /**
   * Returns a column that the expressions read and that differs within a level, if there is one.
   */
  Optional<String> varyingWithin(String grouping, List<Expr> expressions) {
    Levels levels = levels(grouping);
    for (Expr expr : expressions) {
      for (String name : expr.columns()) {
        double[] values = rows.column(name);
        for (int row = 0; row < values.length; row++) {
          int first = levels.firstRows()[(int) levels.index()[row]];
          if (Double.compare(values[row], values[first]) != 0) {
            return Optional.of(
                Spelling.quote(name.replace("\0", ""))
                    + " differs between "
                    + table.place(first)
                    + " and "
                    + table.place(row));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Starts with a character that no header has, so that a column can be both number and group. */
  private String keyOf(List<Column> columns) {
    List<String> headers = columns.stream().map(Column::header).toList();
    used.addAll(headers);
    return "\0[" + String.join(", ", headers) + "]";
  }

  private static double[] read(Column column) {
    try {
      return column.asShown();
    } catch (InputException notNumbers) {
      if (!IntStream.range(0, column.size())
          .allMatch(row -> column.isMissing(row) || CellText.flag(column.text(row)).isPresent())) {
        throw notNumbers;
      }
      return IntStream.range(0, column.size())
          .mapToDouble(row -> column.isMissing(row) ? Double.NaN : column.flag(row) ? 1 : 0)
          .toArray();
    }
  }
}
