package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Works out what parts the cells of a text file, by which mark cuts its first rows most evenly. */
final class Delimiters {
  /** Stands for a file of one column. It is a non-character, which no text holds. */
  static final char NONE = '\uffff';

  private static final int SAMPLE_ROWS = 80;

  private Delimiters() {}

  /**
   * How a mark cuts the sample.
   *
   * @param rows how many rows have the commonest number of cells, if that can be a table
   * @param headed whether one of those holds no number
   */
  private record Cut(char mark, int rows, boolean headed) {
    boolean beats(Cut other) {
      boolean close = 2 * Math.min(rows, other.rows) > Math.max(rows, other.rows);
      return (close && headed != other.headed) ? headed : rows > other.rows;
    }
  }

  /** Returns the mark that a first line such as {@code sep=;} declares. */
  static Optional<Character> declared(String start) {
    int at = start.startsWith("\"") ? 1 : 0;
    return start.regionMatches(true, at, "sep=", 0, 4)
            && start.length() > at + 4
            && ",;\t|: ".indexOf(start.charAt(at + 4)) >= 0
        ? Optional.of(start.charAt(at + 4))
        : Optional.empty();
  }

  static char detect(String start) throws IOException {
    Cut best = new Cut(NONE, 0, false);
    for (char mark : new char[] {'\t', ';', ',', '|'}) {
      if (start.indexOf(mark) >= 0) {
        Cut cut = cut(start, mark);
        best = cut.beats(best) ? cut : best;
      }
    }
    if ((best.headed() && best.mark() != '\t') || (start.contains(", ") && best.rows() > 0)) {
      return best.mark();
    }
    Cut aligned = best.mark() == '\t' ? cut(start, DelimitedRows.WIDE_GAPS) : alignedCut(start);
    return aligned.rows() > best.rows() ? aligned.mark() : best.mark();
  }

  /** Chooses between the two ways of reading aligned columns. */
  static char aligned(String start) throws IOException {
    return alignedCut(start).mark();
  }

  private static Cut alignedCut(String start) throws IOException {
    Cut wide = cut(start, DelimitedRows.WIDE_GAPS);
    Cut any = cut(start, DelimitedRows.SPACES);
    return wide.beats(any) ? wide : any;
  }

  private static Cut cut(String start, char mark) throws IOException {
    List<Row> rows = sample(start, mark);
    Map<Integer, List<Row>> byWidth = new TreeMap<>();
    int bareNumbers = 0;
    for (Row row : rows) {
      if (row.cells().size() > 1) {
        byWidth.computeIfAbsent(row.cells().size(), width -> new ArrayList<>()).add(row);
      } else if (NumberForms.isNumber(row.first())) {
        bareNumbers++;
      }
    }
    List<Row> even = List.of();

    for (List<Row> group : byWidth.values()) {
      even = group.size() >= even.size() ? group : even;
    }
    boolean worded =
        rows.stream().anyMatch(row -> row.cells().size() > 1 && row.count(CellText::isWord) > 0);
    boolean headed =
        even.stream()
            .anyMatch(
                row -> row.count(NumberForms::isNumber) == 0 && row.count(CellText::isWord) > 0);
    // Under a lone header, 131,5 is one number and not two.
    boolean oneColumn =
        !worded
            && rows.stream()
                .allMatch(
                    row ->
                        row.cells().size() == 1
                            || NumberForms.isNumber(
                                String.join(String.valueOf(mark), row.cells())));
    boolean table =
        !oneColumn
            && even.size() > bareNumbers
            && (even.size() > 1 || !DelimitedRows.isAligned(mark));
    return table ? new Cut(mark, even.size(), headed) : new Cut(mark, 0, false);
  }

  private static List<Row> sample(String start, char mark) throws IOException {
    var source = new DelimitedRows(new StringReader(start), "", mark);
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row = source.next(); row != null && rows.size() < SAMPLE_ROWS; row = source.next()) {
        if (!row.isBlank() && !row.isComment()) {
          rows.add(row);
        }
      }
    } catch (InputException e) {
      // The sample may end inside a quoted cell. A real fault is met again in the reading proper.
    }
    return rows;
  }
}
