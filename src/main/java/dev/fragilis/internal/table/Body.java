package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gathers the rows under the headers into columns. A row that may be a closing note is held back
 * until it is known whether data follow it; if they do, it is data too, and is judged as such.
 */
final class Body {
  private static final int MOST_NOTES = 200;
  private static final List<String> NOTE_MARKS =
      List.of(
          "note",
          "source:",
          "sources:",
          "remark",
          "comment:",
          "*",
          "※",
          "†",
          "注",
          "(注",
          "備考",
          "出典",
          "```",
          "//",
          "---");

  /** How the cells of a row were told apart, which decides what an uneven row means. */
  enum Kind {
    DELIMITED,
    ALIGNED,
    WORKBOOK,
    /** A table of ours in which every row is data. */
    VERBATIM
  }

  private final String name;
  private final Layout layout;
  private final Kind kind;
  private final boolean headerStated;
  private final Omissions omissions;
  private final long mostCells;
  private final int width;
  private final List<Cells.Builder> columns = new ArrayList<>();
  private final IntStream.Builder numbers = IntStream.builder();
  private final List<Row> held = new ArrayList<>();
  private int rows;

  private int blanks;
  private int firstBlank;
  private boolean ended;

  Body(
      String name,
      Layout layout,
      Kind kind,
      boolean headerStated,
      Omissions omissions,
      long mostCells) {
    this.mostCells = mostCells;
    this.name = name;
    this.layout = layout;
    this.kind = kind;
    this.headerStated = headerStated;
    this.omissions = omissions;
    this.width = layout.header().cells().size();
    for (int column = 0; column < width; column++) {
      columns.add(new Cells.Builder());
    }
  }

  void add(Row row) {
    if (row.number() > TableLimits.ROWS + layout.header().number()) {
      throw TableLimits.exceeded(name, TableLimits.ROWS, "rows");
    }
    if (kind == Kind.VERBATIM) {
      keep(row);
    } else if (row.isBlank()) {
      firstBlank = blanks++ == 0 ? row.number() : firstBlank;
    } else if (ended) {
      omissions.add("later row", row);
    } else if (row.isComment()
        || (row.hashed() && layout.numeric().get(0) && !CellText.isError(row.first()))) {
      omissions.add("comment", row);
    } else if (held.isEmpty() && startsAsData(row)) {
      keep(row);
    } else if (row.cells().equals(layout.header().cells())) {
      omissions.add("repeated header", row);
    } else if (row.isRule()) {
      omissions.add("ruled line", row);
    } else if (held.size() < MOST_NOTES && mayBeNote(row)) {
      held.add(row);
    } else {
      resume(row);
    }
  }

  /** Ends the table and returns its columns, freeing each builder as it goes. */
  List<Cells> finish() {
    held.forEach(note -> omissions.add("closing note", note));
    List<Cells> built = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      built.add(columns.set(column, new Cells.Builder()).build());
    }
    return built;
  }

  int[] rowNumbers() {
    return numbers.build().toArray();
  }

  private boolean startsAsData(Row row) {
    int column = layout.numeric().nextSetBit(0);
    return column >= 0
        && Decimals.isPlain(row.cell(column))
        && !row.cell(column).equals(layout.header().cell(column));
  }

  private boolean mayBeNote(Row row) {
    String first = Spelling.fold(row.first());
    boolean marked = NOTE_MARKS.stream().anyMatch(first::startsWith);
    boolean sentence = row.filled() == 1 && isSentence(first);
    if (layout.numeric().stream().anyMatch(column -> CellText.looksNumeric(row.cell(column)))
        && !sentence) {
      return marked && (first.endsWith(":") || kind == Kind.ALIGNED) && row.cells().size() != width;
    }
    if (layout.numeric().isEmpty()) {
      return row.filled() == 1 && (marked || (width > 1 && blanks > 0));
    }
    boolean apart = (blanks > 0 && rows > 0) || !held.isEmpty();
    return marked || sentence || (apart && CellText.isWord(row.first()));
  }

  private static boolean isSentence(String text) {
    long spaces = text.chars().filter(c -> c == ' ').count();
    return (spaces >= 2 && text.chars().filter(Character::isLetter).count() >= 10)
        || text.endsWith("。")
        || text.chars().filter(c -> c > 0x2E80).count() >= 10;
  }

  /** Takes a row of data, and settles what the rows held before it were. */
  private void resume(Row row) {
    Optional<Row> header = held.stream().filter(layout::looksLikeHeader).findFirst();
    if (header.isPresent() && blanks > 0) {
      if (!headerStated) {
        throw new InputException(
            name + ", row " + header.get().number(),
            "A second table seems to start here, below the one headed in row "
                + layout.header().number()
                + ".",
            "Keep one table in the file, or choose one with the key 'header_row', as in {file: NAME, header_row: "
                + layout.header().number()
                + "}.");
      }
      ended = true;
      held.forEach(later -> omissions.add("later row", later));
      omissions.add("later row", row);
    } else {
      held.forEach(this::keep);
      keep(row);
    }
    held.clear();
  }

  private void keep(Row row) {
    if ((long) ++rows * width > mostCells) {
      throw TableLimits.exceeded(name, mostCells, "cells");
    }
    if (row.cells().size() != width) {
      checkUneven(row);
    }
    for (; blanks > 0; blanks--) {
      omissions.add("blank row", firstBlank, "");
    }
    numbers.add(row.number());
    for (int column = 0; column < width; column++) {
      columns.get(column).add(CsvWriter.unguard(row.cell(column)));
    }
  }

  private void checkUneven(Row row) {
    int size = row.cells().size();
    boolean overflows =
        size > width && row.cells().subList(width, size).stream().anyMatch(cell -> !cell.isEmpty());
    if (kind == Kind.ALIGNED || (overflows && kind != Kind.WORKBOOK)) {
      throw new InputException(
          name + ", row " + row.number(),
          "This row has "
              + Spelling.count(size, "cell")
              + ", and the headers in row "
              + layout.header().number()
              + " have "
              + width
              + ".",
          kind == Kind.ALIGNED
              ? "In aligned columns, write NA for an empty cell and put quotes round text with spaces."
              : "Give each column a header, and put quotes round a cell that holds the separator, such as \"131,5\".");
    }
    if (overflows) {
      omissions.add(
          "unheaded side note",
          row.number(),
          new Row(0, row.cells().subList(width, size), false).first());
    }
  }
}
