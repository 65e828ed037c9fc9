package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An immutable table, whose rows remember where they came from. Rows count from 0. */
public final class Table {
  private final String source;
  private final List<Column> columns;
  private final Places places;
  private final List<String> notes;

  Table(String source, List<Column> columns, Places places, List<String> notes) {
    this.source = source;
    this.columns = List.copyOf(columns);
    this.places = places;
    this.notes = List.copyOf(notes);
  }

  /** Starts a table in memory, with a name for messages. */
  public static Builder builder(String source) {
    return new Builder(source);
  }

  /** Returns the name of the file, for messages. */
  public String source() {
    return source;
  }

  public int rowCount() {
    return places.size();
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> headers() {
    return columns.stream().map(Column::header).toList();
  }

  /** Returns what the reader left out or assumed, as sentences that the user must be shown. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the number, from 1, that a row has in its file. */
  public int rowNumber(int row) {
    return places.number(row);
  }

  /** Returns where a row came from: {@code tests.csv, row 4}. */
  public String place(int row) {
    return places.get(row);
  }

  /**
   * Finds a column by its header, regardless of case, width and surrounding space. Failing that,
   * {@code annual_rate} also finds {@code Annual rate}, and {@code strain} finds {@code Strain
   * (%)}.
   */
  public Optional<Column> find(String header) {
    List<Column> found = matching(column -> column.header().equals(header));
    if (found.isEmpty()) {
      String wanted = Spelling.fold(header);
      found = matching(column -> Spelling.fold(column.header()).equals(wanted));
    }
    if (found.isEmpty()) {
      found = matching(column -> isLooselyHeaded(column, header));
    }
    if (found.size() > 1) {
      throw new InputException(
          source,
          found.size() + " columns are headed " + Spelling.quote(header) + ".",
          "Rename all but one.");
    }
    return found.stream().findFirst();
  }

  /** Returns a column that must be there. */
  public Column column(String header) {
    return find(header)
        .orElseThrow(
            () ->
                new InputException(
                    source,
                    "There is no column " + Spelling.quote(header) + ".",
                    Spelling.suggest(header, headers())));
  }

  /** Returns the given rows, in the given order. */
  public Table select(int... rows) {
    Places kept = places.select(rows);
    List<Column> selected = new ArrayList<>();
    for (Column column : columns) {
      selected.add(column.with(Cells.of(rows.length, i -> column.text(rows[i])), kept));
    }
    return new Table(source, selected, kept, notes);
  }

  /** Returns the rows that pass a test. */
  public Table filter(IntPredicate row) {
    return select(IntStream.range(0, rowCount()).filter(row).toArray());
  }

  /** Returns these rows and then the other's. A column that one of them lacks is blank there. */
  public Table concat(Table other) {
    Places all = places.concat(other.places);
    List<Column> unmatched = new ArrayList<>(other.columns);
    List<Column> joined = new ArrayList<>();
    for (Column column : columns) {
      String key = Headers.key(column.header());
      Optional<Column> below =
          unmatched.stream()
              .filter(c -> c.header().equals(column.header()))
              .findFirst()
              .or(
                  () ->
                      unmatched.stream()
                          .filter(c -> Headers.key(c.header()).equals(key))
                          .findFirst());
      below.ifPresent(unmatched::remove);
      joined.add(
          below.isPresent()
              ? stack(column, below.get(), all)
              : column.with(
                  Cells.of(all.size(), row -> row < rowCount() ? column.text(row) : ""), all));
    }
    for (Column column : unmatched) {
      joined.add(
          column.with(
              Cells.of(all.size(), row -> row < rowCount() ? "" : column.text(row - rowCount())),
              all));
    }
    return new Table(source + " and " + other.source, joined, all, List.of());
  }

  /** Returns the table with a column added, or put in the place of the one with that header. */
  public Table with(String header, IntFunction<String> cell) {
    List<Column> changed = new ArrayList<>(columns);
    var column = new Column(header, "", Cells.of(rowCount(), cell), places);
    find(header)
        .ifPresentOrElse(
            old -> changed.set(changed.indexOf(old), column), () -> changed.add(column));
    return new Table(source, changed, places, notes);
  }

  /** Returns the table with a column that states a unit converted to another, and stating none. */
  public Table inUnit(String header, String unit) {
    Optional<Column> stated =
        find(header).filter(column -> column.unit().isPresent() && Dimension.of(unit).isPresent());
    if (stated.isEmpty()) {
      return this;
    }
    double[] values = stated.get().numbersIn(unit);
    List<Column> changed = new ArrayList<>(columns);
    changed.set(
        columns.indexOf(stated.get()),
        new Column(
            Headers.name(stated.get().header()),
            "",
            Cells.of(values.length, row -> Decimals.exact(values[row])),
            places));
    return new Table(source, changed, places, notes);
  }

  /**
   * Writes the table as UTF-8 CSV that {@link TableReader#read(Path)} reads back to the same
   * values.
   */
  public void write(Path file) {
    write(file, false);
    // Rare rows would be taken for notes or totals. A first line then tells the reader to keep all.
    if (!readsBack(file)) {
      write(file, true);
    }
  }

  Table withCells(Function<Column, Cells> change) {
    return new Table(
        source,
        columns.stream().map(column -> column.with(change.apply(column), places)).toList(),
        places,
        notes);
  }

  Table withNotes(List<String> changed) {
    return new Table(source, columns, places, changed);
  }

  private void write(Path file, boolean verbatim) {
    List<String> headers = columns.stream().map(Column::headerWithUnit).toList();
    try (CsvWriter csv =
        CsvWriter.create(file, verbatim ? TableReader.VERBATIM + "\n" : "", headers)) {
      for (int row = 0; row < rowCount(); row++) {
        for (Column column : columns) {
          csv.text(column.text(row));
        }
        csv.endRow();
      }
    }
  }

  private boolean readsBack(Path file) {
    try {
      Table read = TableReader.read(file);
      return read.notes.isEmpty()
          && read.headers().equals(columns.stream().map(Column::headerWithUnit).toList())
          && IntStream.range(0, columns.size())
              .allMatch(i -> read.columns.get(i).cells().sameAs(columns.get(i).cells()));
    } catch (InputException e) {
      return false;
    }
  }

  /** Joins two columns. Where only one is in percent, its numbers take the sign with them. */
  private static Column stack(Column top, Column bottom, Places all) {
    String above = top.unit().orElse("");
    String below = bottom.unit().orElse("");
    if (!above.isEmpty()
        && !below.isEmpty()
        && !above.equalsIgnoreCase(below)
        && bottom.size() > 0) {
      throw new InputException(
          bottom.place(0),
          "The unit is " + below + " here, and " + above + " in the earlier data.",
          "Give both in " + above + ".");
    }
    boolean mixed = above.equals("%") != below.equals("%");
    IntFunction<String> cell =
        row -> {
          Column part = row < top.size() ? top : bottom;
          String text = part.text(row < top.size() ? row : row - top.size());
          return mixed && part.unit().orElse("").equals("%") && Decimals.isPlain(text)
              ? text + "%"
              : text;
        };
    return mixed
        ? new Column(Headers.name(top.header()), "", Cells.of(all.size(), cell), all)
        : new Column(
            top.header(), above.isEmpty() ? below : above, Cells.of(all.size(), cell), all);
  }

  private static boolean isLooselyHeaded(Column column, String header) {
    String unit = Headers.unit(header);
    return Headers.key(column.header()).equals(Headers.key(header))
        && (unit.isEmpty() || column.unit().orElse(unit).equalsIgnoreCase(unit));
  }

  private List<Column> matching(Predicate<Column> test) {
    return columns.stream().filter(test).toList();
  }

  /** Collects columns of one length. */
  public static final class Builder {
    private final String source;
    private final Map<String, Cells> columns = new LinkedHashMap<>();
    private int rows;

    private Builder(String source) {
      this.source = source;
    }

    /** Adds a column of numbers; NaN is a missing cell. */
    public Builder numbers(String header, double... values) {
      return add(header, Cells.of(values.length, row -> Decimals.exact(values[row])));
    }

    /** Adds a column of text. */
    public Builder texts(String header, List<String> values) {
      return add(header, Cells.of(values.size(), row -> CellText.tidy(values.get(row))));
    }

    /** Adds a column of yes and no. */
    public Builder flags(String header, boolean... values) {
      return add(header, Cells.of(values.length, row -> values[row] ? "1" : "0"));
    }

    /** Returns the table, whose messages number its rows from 1. */
    public Table build() {
      Places places = Places.of(source, IntStream.rangeClosed(1, rows).toArray());
      List<Column> built = new ArrayList<>();
      columns.forEach((header, cells) -> built.add(new Column(header, "", cells, places)));
      return new Table(source, built, places, List.of());
    }

    private Builder add(String header, Cells cells) {
      if (!columns.isEmpty() && cells.size() != rows) {
        throw new InputException(
            source,
            "The column "
                + Spelling.quote(header)
                + " has "
                + Spelling.count(cells.size(), "value")
                + ", and the others have "
                + rows
                + ".",
            "Give every column one value for each row.");
      }
      if (columns.putIfAbsent(header, cells) != null) {
        throw new InputException(
            source, "Two columns are headed " + Spelling.quote(header) + ".", "Rename one.");
      }
      rows = cells.size();
      return this;
    }
  }
}
