package dev.fragilis.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An xlsx file: its sheets, and their rows as text. */
final class Workbook implements AutoCloseable {
  private static final int MOST_PARTS = 5000;
  private static final int SAMPLE_ROWS = 100;

  private final Path file;
  private final ReadableWorkbook book;
  private final List<Sheet> sheets;
  private final List<Stream<?>> opened = new ArrayList<>();

  private Workbook(Path file, ReadableWorkbook book) {
    this.file = file;
    this.book = book;
    this.sheets = book.getSheets().toList();
  }

  static Workbook open(Path file) {
    return guarded(
        file,
        () -> {
          inspect(file);
          return new Workbook(
              file, new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true)));
        });
  }

  int sheetCount() {
    return sheets.size();
  }

  /** Returns the name of the sheet that is asked for, or else of the only one with a table. */
  String choose(@Nullable String asked) throws IOException {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (names.isEmpty() || names.stream().anyMatch(Objects::isNull)) {
      throw damaged(file);
    }
    if (asked != null) {
      return names.stream()
          .filter(name -> Spelling.fold(name).equals(Spelling.fold(asked)))
          .findFirst()
          .or(
              () ->
                  IntStream.range(0, names.size())
                      .filter(i -> asked.equals(Integer.toString(i + 1)))
                      .mapToObj(names::get)
                      .findFirst())
          .orElseThrow(
              () ->
                  new InputException(
                      file.toString(),
                      "There is no sheet " + Spelling.quote(asked) + ".",
                      Spelling.suggest(asked, names)));
    }
    List<String> likeliest = new ArrayList<>(names.subList(0, 1));
    int most = 0;
    for (Sheet sheet : names.size() > 1 ? sheets : List.<Sheet>of()) {
      int promise = sheet.getVisibility() == SheetVisibility.VISIBLE ? promise(sheet.getName()) : 0;
      if (promise > most) {
        likeliest.clear();
        most = promise;
      }
      if (promise == most && promise > 0) {
        likeliest.add(sheet.getName());
      }
    }
    if (likeliest.size() > 1) {
      throw new InputException(
          file.toString(),
          "More than one sheet holds a table: " + Spelling.list(likeliest) + ".",
          "Choose one with the key 'sheet', as in {file: "
              + file.getFileName()
              + ", sheet: "
              + likeliest.get(0)
              + "}; on the command line, --sheet.");
    }
    return likeliest.get(0);
  }

  /** Returns the rows of a sheet, with a blank one for each that the file skips. */
  Row.Source rows(String name) {
    Stream<org.dhatim.fastexcel.reader.Row> stream =
        guarded(file, () -> book.findSheet(name).orElseThrow().openStream());
    opened.add(stream);
    Iterator<org.dhatim.fastexcel.reader.Row> stored = stream.iterator();
    return new Row.Source() {
      private @Nullable Row ahead;
      private int number;

      @Override
      public @Nullable Row next() {
        if (ahead == null) {
          ahead =
              guarded(
                      file,
                      () ->
                          stored.hasNext()
                              ? Optional.of(row(stored.next()))
                              : Optional.<Row>empty())
                  .orElse(null);
        }
        Row row = ahead;
        if (row == null) {
          return null;
        }
        if (++number < row.number()) {
          return new Row(number, List.of(), false);
        }
        ahead = null;
        return new Row(number, row.cells(), row.hashed());
      }
    };
  }

  @Override
  public void close() throws IOException {
    try (book) {
      guarded(
          file,
          () -> {
            opened.forEach(Stream::close);
            return true;
          });
    }
  }

  /** Rates a sheet: 0 if empty, 1 if it has text, and more for up to two rows with numbers. */
  private int promise(String name) throws IOException {
    Row.Source rows = rows(name);
    int filled = 0;
    int numeric = 0;
    for (Row row = rows.next(); row != null && row.number() <= SAMPLE_ROWS; row = rows.next()) {
      filled |= row.isBlank() ? 0 : 1;
      numeric += row.count(NumberForms::isNumber) > 0 ? 1 : 0;
    }
    return filled + Math.min(2, numeric);
  }

  private Row row(org.dhatim.fastexcel.reader.Row stored) {
    if (stored.getCellCount() > TableLimits.COLUMNS) {
      throw TableLimits.exceeded(file.toString(), TableLimits.COLUMNS, "columns");
    }
    List<String> cells = new ArrayList<>();
    stored.forEach(cell -> cells.add(cell == null ? "" : CellText.tidy(WorkbookCells.text(cell))));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new Row(stored.getRowNum(), cells, !cells.isEmpty() && cells.get(0).startsWith("#"));
  }

  /** Unpacks each part to nowhere, to refuse one that is too large before any of it is kept. */
  private static void inspect(Path file) throws IOException {
    long[] room = {TableLimits.WORKBOOK_SHEET_BYTES, TableLimits.WORKBOOK_OTHER_BYTES};
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") == null || zip.size() > MOST_PARTS) {
        throw damaged(file);
      }
      for (ZipEntry part : Collections.list(zip.entries())) {
        if (part.getName().contains("/media/")) {
          continue;
        }
        int kind = part.getName().contains("worksheets/") ? 0 : 1;
        room[kind] -= part.getSize();
        if (room[kind] < 0) {
          long limit =
              kind == 0 ? TableLimits.WORKBOOK_SHEET_BYTES : TableLimits.WORKBOOK_OTHER_BYTES;
          throw new InputException(
              file.toString(),
              "Unpacked, the workbook's "
                  + (kind == 0 ? "sheets" : "text and styles")
                  + " pass the limit of "
                  + limit / 1_000_000
                  + " MB.",
              "Save the one sheet that is needed as CSV.");
        }
        try (InputStream in = zip.getInputStream(part)) {
          byte[] start = in.readNBytes((int) Math.min(part.getSize(), 4096));
          in.skipNBytes(part.getSize() - start.length);
          if (in.read() >= 0 || new String(start, UTF_8).contains("<!DOCTYPE")) {
            throw new ZipException("a part is larger than it says, or declares entities");
          }
        }
      }
    }
  }

  /** The library reports a broken file with whatever exception its parser meets. */
  private static <T> T guarded(Path file, Callable<T> reading) {
    try {
      return reading.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw damaged(file);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(
        file.toString(),
        "This is not an xlsx workbook, or it is damaged.",
        "Open it in a spreadsheet, and save it again as .xlsx or CSV.");
  }
}
