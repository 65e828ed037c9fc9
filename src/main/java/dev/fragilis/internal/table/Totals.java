package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the rows of totals and averages that end a spreadsheet, and are no observations. */
final class Totals {
  private static final int MOST_ROWS = 10;
  private static final Set<String> LABELS =
      Set.of(
          "total",
          "totals",
          "grand total",
          "sum",
          "mean",
          "average",
          "avg",
          "median",
          "min",
          "max",
          "sd",
          "std",
          "stdev",
          "std dev",
          "cov",
          "n",
          "count",
          "合計",
          "計",
          "総計",
          "平均",
          "平均値",
          "中央値",
          "最小",
          "最大",
          "最小値",
          "最大値",
          "標準偏差",
          "変動係数");
  private static final Set<String> SUSPECT =
      Set.of("total", "totals", "grand total", "sum", "average", "合計", "計", "総計", "平均", "平均値");

  private Totals() {}

  /**
   * Returns the table without its closing statistics. A label alone is not enough, since a state or
   * a parameter may be called "total": one of the rows must add up, or they must stand apart.
   */
  static Table strip(Table table, int[] rowNumbers, Omissions omissions, List<String> notes) {
    int end = table.rowCount();
    int start = end;
    while (start > 1 && end - start < MOST_ROWS && LABELS.contains(label(table, start - 1))) {
      start--;
    }
    int data = start;
    if (data == end
        || IntStream.range(0, data).anyMatch(row -> label(table, row).equals(label(table, data)))) {
      return table;
    }
    boolean apart = rowNumbers[data] > rowNumbers[data - 1] + 1;
    if (apart || IntStream.range(data, end).anyMatch(row -> summarises(table, row, data))) {
      IntStream.range(data, end)
          .forEach(row -> omissions.add("summary row", rowNumbers[row], label(table, row)));
      return table.filter(row -> row < data);
    }
    if (SUSPECT.contains(label(table, data))) {
      notes.add(
          table.place(data)
              + ": "
              + Spelling.quote(label(table, data))
              + " is not the sum or mean of the rows above, so it is read as data. Delete it if it is none.");
    }
    return table;
  }

  private static String label(Table table, int row) {
    for (Column column : table.columns()) {
      if (!column.text(row).isEmpty()) {
        return Spelling.fold(column.text(row)).replace(":", "").replace(".", "");
      }
    }
    return "";
  }

  private static boolean summarises(Table table, int row, int data) {
    List<Column> numeric =
        table.columns().stream()
            .filter(column -> Double.isFinite(CellText.percent(column.text(row))))
            .toList();
    return !numeric.isEmpty()
        && numeric.stream().allMatch(column -> isSumOrMean(column, row, data));
  }

  private static boolean isSumOrMean(Column column, int row, int data) {
    var above =
        IntStream.range(0, data)
            .mapToDouble(i -> CellText.percent(column.text(i)))
            .filter(Double::isFinite)
            .summaryStatistics();
    double value = CellText.percent(column.text(row));
    double rounding =
        0.5 * Math.pow(10, -new BigDecimal(Decimals.exact(value)).scale()) + 1e-9 * Math.abs(value);
    return above.getCount() > 1
        && Math.min(Math.abs(above.getSum() - value), Math.abs(above.getAverage() - value))
            <= rounding;
  }
}
