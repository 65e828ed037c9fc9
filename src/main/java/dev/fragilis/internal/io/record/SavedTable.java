package dev.fragilis.internal.io.record;

import dev.fragilis.InputException;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A plain record as a spreadsheet saves it: in a workbook, with quotes, decimal commas, a row of
 * units or spare columns. The table reader takes it, and it is set out again as plain text.
 */
final class SavedTable {
  private static final Pattern ACCELERATION = Pattern.compile("acc|加速度");
  private static final Pattern TIME = Pattern.compile("^(t\\b|time|sec|時刻|時間)");

  private SavedTable() {}

  /**
   * Returns the plain text, in which every sample keeps its line.
   *
   * @param original the file's text, whose heading may state a unit; empty for a workbook
   */
  static String asPlainText(Table table, String original) {
    List<Column> times = headed(table, TIME);
    List<Column> series = headed(table, ACCELERATION);
    if (series.isEmpty() && table.columns().size() == times.size() + 1) {
      series = table.columns().stream().filter(column -> !times.contains(column)).toList();
    }
    boolean timeless = times.isEmpty() && table.columns().size() > 1;
    if (series.size() != 1 || times.size() > 1 || timeless || table.rowCount() == 0) {
      throw new InputException(
          table.source(),
          "The table does not hold one accelerogram. Its headers are: "
              + Spelling.list(table.headers())
              + ".",
          "Head one column 'acceleration', and any column of times 'time'.");
    }
    Column column = series.get(0);
    double[] values = column.numbers();
    double[] seconds = times.isEmpty() ? new double[0] : times.get(0).numbersIn("s");
    var text = new StringBuilder("# ");
    text.append(column.header().replace('\n', ' '))
        .append(column.unit().map(unit -> " (" + Spelling.compatible(unit) + ") ").orElse(" "));
    text.append(original.lines().limit(table.rowNumber(0) - 1).collect(Collectors.joining("\n# ")));
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    for (int row = 0; row < values.length; row++) {
      text.append("\n".repeat(Math.max(1, table.rowNumber(row) - line)));
      line = table.rowNumber(row);
      text.append(times.isEmpty() ? "" : Decimals.exact(seconds[row]) + " ")
          .append(Decimals.exact(values[row]));
    }
    return text.toString();
  }

  private static List<Column> headed(Table table, Pattern name) {
    return table.columns().stream()
        .filter(column -> name.matcher(Spelling.fold(column.header())).find())
        .toList();
  }
}
