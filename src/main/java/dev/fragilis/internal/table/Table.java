package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /** Returns where a row came from: {@code tests.csv, row 4}. */
  public String place(int row) {
    return places.get(row);
  }

  /** Finds a column by its header, regardless of case and surrounding space. */
  public Optional<Column> find(String header) {
    List<Column> found = matching(column -> column.header().equals(header));
    if (found.isEmpty()) {
      String wanted = Spelling.fold(header);
      found = matching(column -> Spelling.fold(column.header()).equals(wanted));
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
      selected.add(
          new Column(column.header(), Cells.of(rows.length, i -> column.text(rows[i])), kept));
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
      String key = Spelling.fold(column.header());
      Optional<Column> below =
          unmatched.stream()
              .filter(c -> c.header().equals(column.header()))
              .findFirst()
              .or(
                  () ->
                      unmatched.stream()
                          .filter(c -> Spelling.fold(c.header()).equals(key))
                          .findFirst());
      below.ifPresent(unmatched::remove);
      joined.add(stack(column.header(), column, below.orElse(null), all));
    }
    unmatched.forEach(column -> joined.add(stack(column.header(), null, column, all)));
    return new Table(source + " and " + other.source, joined, all, List.of());
  }

  /** Returns the table with a column added, or put in the place of the one with that header. */
  public Table with(String header, IntFunction<String> cell) {
    List<Column> changed = new ArrayList<>(columns);
    var column = new Column(header, Cells.of(rowCount(), cell), places);
    find(header)
        .ifPresentOrElse(
            old -> changed.set(changed.indexOf(old), column), () -> changed.add(column));
    return new Table(source, changed, places, notes);
  }

  /**
   * Writes the table as UTF-8 CSV that {@link TableReader#read(Path)} reads back to the same
   * values.
   */
  public void write(Path file) {
    try (CsvWriter csv = CsvWriter.create(file, headers())) {
      for (int row = 0; row < rowCount(); row++) {
        for (Column column : columns) {
          csv.text(column.text(row));
        }
        csv.endRow();
      }
    }
  }

  private Column stack(String header, @Nullable Column top, @Nullable Column bottom, Places all) {
    IntFunction<String> cell =
        row -> {
          Column part = row < rowCount() ? top : bottom;
          return part == null ? "" : part.text(row < rowCount() ? row : row - rowCount());
        };
    return new Column(header, Cells.of(all.size(), cell), all);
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
      return add(header, Cells.of(values.size(), row -> values.get(row).strip()));
    }

    /** Adds a column of yes and no. */
    public Builder flags(String header, boolean... values) {
      return add(header, Cells.of(values.length, row -> values[row] ? "1" : "0"));
    }

    /** Returns the table, whose messages number its rows from 1. */
    public Table build() {
      Places places = Places.of(source, IntStream.rangeClosed(1, rows).toArray());
      List<Column> built = new ArrayList<>();
      columns.forEach((header, cells) -> built.add(new Column(header, cells, places)));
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
