package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table starts among the first rows of a file.
 *
 * @param header the row of headers
 * @param units the row of units below it, if any
 * @param numeric the columns that hold mostly numbers
 */
record Layout(Row header, @Nullable Row units, BitSet numeric) {
  private static final int SAMPLE_ROWS = 12;

  /** Finds the headers, passing over titles and details above them. */
  static Layout find(List<Row> head, @Nullable Integer headerRow, String name) {
    List<Row> rows =
        head.stream().filter(row -> !row.isBlank() && !row.isComment() && !row.isRule()).toList();
    Row header = headerRow == null ? detect(head, rows, name) : stated(head, headerRow, name);
    List<Row> below = rows.stream().filter(row -> row.number() > header.number()).toList();
    BitSet numeric = numericColumns(below, 0);
    boolean hasUnits = below.size() > 1 && isUnits(below.get(0), numericColumns(below, 1));
    return hasUnits
        ? new Layout(header, below.get(0), numericColumns(below, 1))
        : new Layout(header, null, numeric);
  }

  /** Tells whether a row has words over most of the columns of numbers, as headers do. */
  boolean looksLikeHeader(Row row) {
    return row.filled() > 1
        && 2 * wordsOver(row, numeric) > Math.min(numeric.cardinality(), row.filled());
  }

  private static Row stated(List<Row> head, int number, String name) {
    return head.stream()
        .filter(row -> row.number() == number && !row.isBlank())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    name + ", row " + number,
                    "There are no headers in this row.",
                    "Correct 'header_row'."));
  }

  private static Row detect(List<Row> head, List<Row> rows, String name) {
    if (rows.isEmpty()) {
      throw new InputException(
          name, "The table is empty.", "Give it a row of headers, and a row for each observation.");
    }
    int best = -1;
    Row header = null;
    int dataRows = 0;
    for (int at = 0;
        at < rows.size() && (header == null || dataRows < (header.filled() > 1 ? 1 : 2));
        at++) {
      Row row = rows.get(at);
      if (header != null && hasNumberUnder(row, header)) {
        dataRows++;
      } else if (isCandidate(row) && (header == null || displaces(rows, at, best))) {
        header =
            header != null && header.number() == row.number() - 1 ? completed(row, header) : row;
        best = at;
        dataRows = 0;
      }
    }
    if (header != null && header.count(NumberForms::isNumber) == 0) {
      return header;
    }
    Row first = header == null ? rows.get(0) : header;
    Optional<Row> commented = commentedHeader(head, first);
    if (commented.isEmpty() && header == null) {
      throw new InputException(
          name + ", row " + first.number(),
          "The table has no headers.",
          "Add a first row that names the columns.");
    }
    return commented.orElse(first);
  }

  /** Finds headers written as a comment, as NumPy and gnuplot do, or whose first is {@code #}. */
  private static Optional<Row> commentedHeader(List<Row> head, Row firstData) {
    for (Row row : head) {
      if (row.number() == firstData.number() - 1 && row.isComment()) {
        List<String> cells = new ArrayList<>(row.cells());
        String first = cells.get(0).substring(1).strip();
        if (first.isEmpty() && cells.size() > firstData.cells().size()) {
          cells.remove(0);
        } else if (!first.isEmpty()) {
          cells.set(0, first);
        }
        var header = new Row(row.number(), cells, false);
        return header.filled() == firstData.cells().size() ? Optional.of(header) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean isCandidate(Row row) {
    return row.count(CellText::isWord) > 0 && !isDetail(row);
  }

  /** Tells whether a row is a label and its value, as {@code Exported:, 2024} is. */
  private static boolean isDetail(Row row) {
    return row.filled() <= 2 && Spelling.narrow(row.first()).endsWith(":");
  }

  private static boolean hasNumberUnder(Row row, Row header) {
    return !isDetail(row)
        && 2 * row.filled() >= header.filled()
        && IntStream.range(0, header.cells().size())
            .anyMatch(
                column ->
                    CellText.isWord(header.cell(column)) && NumberForms.isNumber(row.cell(column)));
  }

  /**
   * Tells whether a row is a better header than an earlier one, which is then a title or a detail.
   */
  private static boolean displaces(List<Row> rows, int at, int best) {
    Row row = rows.get(at);
    Row old = rows.get(best);
    BitSet numeric = numericColumns(rows, at + 1);
    if (isUnits(row, numeric)) {
      return false;
    }
    if (old.filled() == 1 && row.filled() > 1) {
      return true;
    }
    if (wordsOver(row, numeric) == 0
        || (row.count(CellText::looksNumeric) > 0 && 2 * old.filled() > row.filled())) {
      return false;
    }
    return row.number() > old.number() + 1
        || old.count(CellText::looksNumeric) > 0
        || (old.filled() == 1 && row.first().chars().noneMatch(Character::isDigit))
        || old.cells().stream().filter(cell -> !cell.isEmpty()).distinct().count() < old.filled()
        || IntStream.range(1, row.cells().size())
            .anyMatch(column -> old.cell(column).isEmpty() && !row.cell(column).isEmpty());
  }

  /**
   * Fills the gaps of a header from the row above, where cells merged downwards leave their text.
   */
  private static Row completed(Row row, Row above) {
    if (above.filled() < 2) {
      return row;
    }
    List<String> cells =
        IntStream.range(0, Math.max(row.cells().size(), above.cells().size()))
            .mapToObj(column -> row.cell(column).isEmpty() ? above.cell(column) : row.cell(column))
            .toList();
    return new Row(row.number(), cells, false);
  }

  private static boolean isUnits(Row row, BitSet numeric) {
    if (row.count(NumberForms::isNumber) > 0) {
      return false;
    }
    boolean labelled = Set.of("unit", "units", "単位").contains(Spelling.fold(row.first()));
    if (labelled && row.filled() > 1) {
      return true;
    }
    return row.count(Headers::isUnitCell) == row.filled()
        && (numeric.stream().anyMatch(column -> !CellText.isMissing(row.cell(column)))
            || (row.cells().size() > 1 && row.count("-"::equals) == row.filled()));
  }

  private static int wordsOver(Row row, BitSet numeric) {
    return (int) numeric.stream().filter(column -> CellText.isWord(row.cell(column))).count();
  }

  private static BitSet numericColumns(List<Row> rows, int from) {
    List<Row> sample =
        rows.subList(Math.min(from, rows.size()), Math.min(from + SAMPLE_ROWS, rows.size()));
    var numeric = new BitSet();
    int width = sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      int numbers = 0;
      int words = 0;
      for (Row row : sample) {
        numbers += NumberForms.isNumber(row.cell(column)) ? 1 : 0;
        words += CellText.isWord(row.cell(column)) && (row.filled() > 1 || width == 1) ? 1 : 0;
      }
      numeric.set(column, numbers > 0 && numbers >= words);
    }
    return numeric;
  }
}
