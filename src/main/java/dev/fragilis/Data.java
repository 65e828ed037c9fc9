package dev.fragilis;

import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** An immutable table of observations. Headers match regardless of case. */
public final class Data {
  private static final String IN_MEMORY = "data";

  final Table table;

  Data(Table table) {
    this.table = table;
  }

  /** Returns a table with no columns, to which {@link #with} adds them. */
  public static Data empty() {
    return new Data(Table.builder(IN_MEMORY).build());
  }

  /** Returns a table of one column of numbers. */
  public static Data of(String header, double... values) {
    return empty().with(header, values);
  }

  /**
   * Reads a CSV, TSV or xlsx file, as the commands do.
   *
   * @throws InputException if it cannot be read, or can be read in two ways
   */
  public static Data read(Path file) {
    return new Data(TableReader.read(file));
  }

  /** Returns this table with a column of numbers added or replaced; NaN is a missing cell. */
  public Data with(String header, double... values) {
    return with(header, Arrays.stream(values).mapToObj(Decimals::exact).toList());
  }

  /**
   * Returns this table with a column of text added or replaced, such as groups, states or flags.
   */
  public Data with(String header, List<String> cells) {
    if (table.headers().isEmpty()) {
      return new Data(Table.builder(IN_MEMORY).texts(header, cells).build());
    }
    if (cells.size() != table.rowCount()) {
      throw new InputException(
          table.source(),
          "The column "
              + Spelling.quote(header)
              + " has "
              + Spelling.count(cells.size(), "value")
              + ", and the table has "
              + Spelling.count(table.rowCount(), "row")
              + ".",
          "Give one value for each row.");
    }
    return new Data(table.with(header, row -> cells.get(row).strip()));
  }

  /** Returns the headers, in order. */
  public List<String> headers() {
    return table.headers();
  }

  /** Returns the number of rows. */
  public int rowCount() {
    return table.rowCount();
  }

  /** Returns a column's numbers, with NaN for a missing cell. */
  public double[] numbers(String header) {
    return table.column(header).numbersOrNaN();
  }

  /** Returns a column's cells as text. */
  public List<String> texts(String header) {
    return table.column(header).texts();
  }

  /** Returns what the reader left out or assumed, as sentences. */
  public List<String> notes() {
    return table.notes();
  }
}
