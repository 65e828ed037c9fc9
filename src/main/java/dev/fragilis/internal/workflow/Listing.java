package dev.fragilis.internal.workflow;

import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Decimals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small table of results, filled once and then shown as a file, on a terminal or on a page. */
public final class Listing {
  private static final int FIGURES = 4;

  /** A cell of text, or else of a number; a figure is set flush right. */
  private record Cell(@Nullable String text, double number, @Nullable String figure) {
    String shown() {
      if (figure != null) {
        return figure;
      }
      if (text != null) {
        return text;
      }
      return number == Math.rint(number) && Math.abs(number) < 1e9
          ? Decimals.exact(number)
          : Decimals.significant(number, FIGURES);
    }
  }

  private final List<String> headers;
  private final List<Cell> cells = new ArrayList<>();

  /** Starts a table. Cells are then added across each row in turn. */
  public Listing(String... headers) {
    this(List.of(headers));
  }

  public Listing(List<String> headers) {
    this.headers = List.copyOf(headers);
  }

  /** Returns a table that was read, taking each cell that looks like a number as one. */
  public static Listing of(Table table) {
    Listing listing = new Listing(table.headers());
    for (int row = 0; row < table.rowCount(); row++) {
      for (Column column : table.columns()) {
        double number = Decimals.parse(column.text(row));
        listing.cells.add(new Cell(Double.isNaN(number) ? column.text(row) : null, number, null));
      }
    }
    return listing;
  }

  public Listing text(String text) {
    cells.add(new Cell(text, Double.NaN, null));
    return this;
  }

  public Listing number(double number) {
    cells.add(new Cell(null, number, null));
    return this;
  }

  /** Adds a number that is written in full, and shown in the given way. */
  public Listing number(double number, String shown) {
    cells.add(new Cell(null, number, shown));
    return this;
  }

  /** Adds text, which lines up with numbers if it is a rounded figure or a range of them. */
  public Listing rounded(String text) {
    cells.add(new Cell(text, Double.NaN, Page.isFigure(text) ? text : null));
    return this;
  }

  public Listing numbers(double... numbers) {
    Arrays.stream(numbers).forEach(this::number);
    return this;
  }

  public int rowCount() {
    return cells.size() / headers.size();
  }

  /** Returns at most so many of the first rows. */
  public Listing head(int rows) {
    Listing head = new Listing(headers);
    head.cells.addAll(cells.subList(0, Math.min(rows, rowCount()) * headers.size()));
    return head;
  }

  /** Returns every figure of every row, as a table that could have been read. */
  public Table table(String source) {
    Table.Builder table = Table.builder(source);
    for (int k = 0; k < headers.size(); k++) {
      List<String> texts = new ArrayList<>();
      for (int at = k; at < cells.size(); at += headers.size()) {
        Cell cell = cells.get(at);
        texts.add(cell.text == null ? Decimals.exact(cell.number) : cell.text);
      }
      table.texts(headers.get(k), texts);
    }
    return table.build();
  }

  /** Writes every figure of every row. */
  public void write(Path file) {
    try (CsvWriter csv = CsvWriter.create(file, headers)) {
      for (int k = 0; k < cells.size(); k++) {
        Cell cell = cells.get(k);
        if (cell.text == null) {
          csv.number(cell.number);
        } else {
          csv.text(cell.text);
        }
        if ((k + 1) % headers.size() == 0) {
          csv.endRow();
        }
      }
    }
  }

  public void addTo(Page page, String caption) {
    page.table(caption, headers, shownRows());
  }

  public List<String> headers() {
    return headers;
  }

  /** Returns the cells by row, rounded for a reader. */
  public List<List<String>> shownRows() {
    List<List<String>> rows = new ArrayList<>();
    for (int start = 0; start < cells.size(); start += headers.size()) {
      rows.add(cells.subList(start, start + headers.size()).stream().map(Cell::shown).toList());
    }
    return rows;
  }

  /** Returns aligned lines for a terminal. */
  @Override
  public String toString() {
    TextTable table = new TextTable(headers);
    for (Cell cell : cells) {
      if (cell.text == null || cell.figure != null) {
        table.right(cell.shown());
      } else {
        table.text(cell.text);
      }
    }
    return table.toString();
  }
}
