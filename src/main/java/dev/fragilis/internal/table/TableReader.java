package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The one reader of tables. Lines that start with {@code #} are comments. */
public final class TableReader {
  private static final long MOST_BYTES = 200_000_000;

  private TableReader() {}

  /** Reads a table, working out its form. */
  public static Table read(Path file) {
    return read(file, TableOptions.DETECT);
  }

  /** Reads a table. Show the user its {@link Table#notes}. */
  public static Table read(Path file, TableOptions options) {
    String text = TextFile.read(file, MOST_BYTES);
    char delimiter =
        options.delimiter() != null ? options.delimiter() : text.indexOf('\t') >= 0 ? '\t' : ',';
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreEmptyLines(false).get();
    List<String> headers = new ArrayList<>();
    List<Cells.Builder> cells = new ArrayList<>();
    IntStream.Builder numbers = IntStream.builder();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        if (row.get(0).startsWith("#") || row.stream().allMatch(String::isBlank)) {
          continue;
        }
        if (headers.isEmpty()) {
          row.forEach(header -> headers.add(header.strip()));
          row.forEach(header -> cells.add(new Cells.Builder()));
          continue;
        }
        numbers.add((int) row.getRecordNumber());
        for (int i = 0; i < headers.size(); i++) {
          cells.get(i).add(i < row.size() ? CsvWriter.unguard(row.get(i).strip()) : "");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(file.toString(), "A quotation mark is not closed.", "Close it.");
    }
    Places places = Places.of(file.toString(), numbers.build().toArray());
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < headers.size(); i++) {
      columns.add(new Column(headers.get(i), cells.get(i).build(), places));
    }
    return new Table(file.toString(), columns, places, List.of());
  }
}
