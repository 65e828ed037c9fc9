package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The one reader of tables: text in any common encoding and form, and xlsx workbooks. It finds the
 * table among titles and notes, and says in {@link Table#notes} what it left out or assumed.
 */
public final class TableReader {
  /** The first line of a table of ours that must be read with nothing left out or rewritten. */
  static final String VERBATIM = "# fragilis table: every row is data";

  private static final int HEAD_ROWS = 150;
  private static final int HEAD_CELLS = 500_000;
  private static final int START_CHARACTERS = 1 << 16;

  private final String name;
  private final TableOptions options;
  private final long mostCells;
  private final List<String> notes = new ArrayList<>();
  private final Omissions omissions = new Omissions();

  private TableReader(String name, TableOptions options, long mostCells) {
    this.mostCells = mostCells;
    this.name = name;
    this.options = options;
  }

  /** Reads a table, working out its form. */
  public static Table read(Path file) {
    return read(file, TableOptions.DETECT);
  }

  /** Reads a table. Show the user its {@link Table#notes}. */
  public static Table read(Path file, TableOptions options) {
    try {
      return isWorkbook(file)
          ? readWorkbook(file, options)
          : new TableReader(file.toString(), options, TableLimits.CELLS).readText(file);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Reads a CSV file of a run, whose draws may be larger than any table of data. */
  public static Table readLarge(Path file) {
    TextFile.requireReadable(file, TableLimits.RUN_FILE_BYTES);
    try {
      return new TableReader(file.toString(), TableOptions.DETECT, TableLimits.RUN_CELLS)
          .readText(file);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Tells whether a file is an xlsx workbook and not text, refusing one that is missing. */
  public static boolean isWorkbook(Path file) {
    TextFile.requireReadable(file, TableLimits.FILE_BYTES);
    try (InputStream in = Files.newInputStream(file)) {
      String magic = HexFormat.of().formatHex(in.readNBytes(4));
      if (magic.equals("d0cf11e0")) {
        throw new InputException(
            file.toString(),
            "This is an old .xls workbook, or one with a password.",
            "Save it as .xlsx with no password, or as CSV.");
      }
      return magic.equals("504b0304");
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static Table readWorkbook(Path file, TableOptions options) throws IOException {
    try (Workbook workbook = Workbook.open(file)) {
      String sheet = workbook.choose(options.sheet());
      boolean several = workbook.sheetCount() > 1;
      var reader =
          new TableReader(
              file + (several ? ", sheet " + Spelling.quote(sheet) : ""),
              options,
              TableLimits.CELLS);
      if (several && options.sheet() == null) {
        reader.notes.add(
            file
                + ": read the sheet "
                + Spelling.quote(sheet)
                + "; the key 'sheet' chooses another.");
      }
      return reader.assemble(workbook.rows(sheet), Body.Kind.WORKBOOK, false);
    }
  }

  private Table readText(Path file) throws IOException {
    if (options.sheet() != null) {
      throw new InputException(
          name, "A sheet is named, but this is a text file and not a workbook.", "Remove 'sheet'.");
    }
    try (BufferedReader text = TextFile.open(file, options.encoding(), notes::add)) {
      String start = peek(text);
      if (start.startsWith(VERBATIM)) {
        return assemble(new DelimitedRows(text, name, ','), Body.Kind.VERBATIM, false);
      }
      Optional<Character> declared = Delimiters.declared(start);
      Character known = options.delimiter() != null ? options.delimiter() : declared.orElse(null);
      char delimiter =
          known == null
              ? Delimiters.detect(start)
              : known == ' ' ? Delimiters.aligned(start) : known;
      var rows = new DelimitedRows(text, name, delimiter);
      if (declared.isPresent()) {
        rows.next();
      }
      return assemble(
          rows,
          DelimitedRows.isAligned(delimiter) ? Body.Kind.ALIGNED : Body.Kind.DELIMITED,
          delimiter == ';');
    }
  }

  private static String peek(BufferedReader text) throws IOException {
    char[] start = new char[START_CHARACTERS];
    text.mark(start.length);
    int length = Math.max(0, text.read(start));
    text.reset();
    return new String(start, 0, length);
  }

  private Table assemble(Row.Source source, Body.Kind kind, boolean semicolons) throws IOException {
    List<Row> head = head(source);
    Layout layout =
        kind == Body.Kind.VERBATIM && head.size() > 1
            ? new Layout(head.get(1), null, new BitSet())
            : Layout.find(head, options.headerRow(), name);
    var body = new Body(name, layout, kind, options.headerRow() != null, omissions, mostCells);
    for (Row row : head) {
      if (row.equals(layout.units())) {
        omissions.add("unit row", row);
      } else if (row.number() > layout.header().number()) {
        body.add(row);
      } else if (row.number() < layout.header().number()
          && !row.isBlank()
          && kind != Body.Kind.VERBATIM) {
        omissions.add(row.isComment() ? "comment" : "title row", row);
      }
    }
    for (Row row = source.next(); row != null; row = source.next()) {
      body.add(row);
    }
    List<Cells> cells = body.finish();
    int[] rowNumbers = body.rowNumbers();
    Table table = table(layout, cells, Places.of(name, rowNumbers));
    if (kind != Body.Kind.VERBATIM) {
      var forms = new NumberForms(table, options.decimal(), semicolons, kind == Body.Kind.WORKBOOK);
      table =
          Totals.strip(
              table.withCells(column -> forms.rewrite(column, notes)),
              rowNumbers,
              omissions,
              notes);
    }
    omissions.sentence().ifPresent(sentence -> notes.add(name + ": " + sentence));
    return table.withNotes(notes);
  }

  /** Reads enough rows to see how the table is laid out. */
  private List<Row> head(Row.Source source) throws IOException {
    int wanted = HEAD_ROWS + Objects.requireNonNullElse(options.headerRow(), 0);
    List<Row> head = new ArrayList<>();
    for (int cells = 0, counted = 0; counted < wanted && cells < HEAD_CELLS; ) {
      Row row = source.next();
      if (row == null) {
        break;
      }
      head.add(row);
      cells += 1 + row.cells().size();
      counted += row.isBlank() || row.isComment() ? 0 : 1;
    }
    return head;
  }

  private Table table(Layout layout, List<Cells> cells, Places places) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      String header = CsvWriter.unguard(layout.header().cell(i));
      if (!header.isEmpty() || !cells.get(i).isBlank()) {
        String unit = layout.units() == null ? "" : Headers.unitIn(layout.units().cell(i));
        columns.add(new Column(header, unit, cells.get(i), places));
      }
    }
    return new Table(name, columns, places, List.of());
  }
}
