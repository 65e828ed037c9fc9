package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.model.Counts;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.CellText;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Pairs the rows of two runs, and refuses runs that did not observe the same things. */
final class SameData {
  private static final String MEND =
      "Compare models of one table that observe the same quantity on the same scale: y ~ lognormal(...), for example, in place of log(y) ~ normal(...).";

  private SameData() {}

  /** Returns, for each observed row of the first run, its position among those of the other. */
  static int[] align(Run first, String firstName, Run other, String otherName) {
    int[] rows = first.model().observedRows();
    int count = other.model().observedRows().length;
    if (count != rows.length) {
      throw new InputException(
          otherName,
          "The runs are on different data: this one has "
              + Spelling.count(count, "observation")
              + ", and "
              + firstName
              + " has "
              + rows.length
              + ".",
          "Fit every model to the same table.");
    }
    List<String> shared =
        first.model().table().headers().stream()
            .filter(
                header ->
                    !Spelling.fold(header).equals(Counts.ROLE)
                        && other.model().table().find(header).isPresent())
            .toList();
    Map<String, Deque<Integer>> unmatched = new HashMap<>();
    List<String> theirs = keys(other, shared);
    for (int i = 0; i < count; i++) {
      unmatched.computeIfAbsent(theirs.get(i), unused -> new ArrayDeque<>()).add(i);
    }
    List<String> ours = keys(first, shared);
    int[] positions = new int[count];
    for (int i = 0; i < count; i++) {
      Deque<Integer> equal = unmatched.get(ours.get(i));
      if (equal == null || equal.isEmpty()) {
        throw mismatch(first, firstName, other, otherName, rows[i]);
      }
      positions[i] = equal.remove();
    }
    return positions;
  }

  private static InputException mismatch(
      Run first, String firstName, Run other, String otherName, int row) {
    if (!observed(first).equals(observed(other))) {
      return new InputException(
          otherName,
          "The runs are on different data: this one observes "
              + observed(other)
              + ", and "
              + firstName
              + " observes "
              + observed(first)
              + ".",
          MEND);
    }
    return new InputException(
        otherName,
        "The runs are on different data: this one has no observation equal to "
            + first.model().table().place(row)
            + ".",
        "Fit every model to the same table, with the same rows censored.");
  }

  private static String observed(Run run) {
    return run.model().observations().stream()
        .map(Observation::name)
        .map(Spelling::quote)
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  /**
   * Describes each row by what it records and by its cells in the columns that both tables have.
   */
  private static List<String> keys(Run run, List<String> headers) {
    Model model = run.model();
    int[] rows = model.observedRows();
    List<List<String>> records =
        Arrays.stream(rows).<List<String>>mapToObj(row -> new ArrayList<>(1)).toList();
    boolean losses = run.setup().family().equals("damage-function");
    for (Observation observation : model.observations()) {
      for (int i = 0; i < observation.size(); i++) {
        if (!observation.isMissing(i)) {
          records
              .get(Arrays.binarySearch(rows, observation.tableRow(i)))
              .add(record(observation.lower(i), observation.upper(i), losses));
        }
      }
    }
    List<Column> columns = headers.stream().map(model.table()::column).toList();
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      keys.add(
          records.get(i).stream().sorted().toList()
              + columns.stream()
                  .map(column -> meaning(column.text(row)))
                  .collect(Collectors.joining("\0")));
    }
    return keys;
  }

  /** A loss of 0 or 1 is the same event whether a model censors it or gives it a point mass. */
  private static String record(double lower, double upper, boolean loss) {
    if (loss && Double.isInfinite(upper - lower)) {
      double end = Double.isInfinite(lower) ? 0 : 1;
      return end + " " + end;
    }
    return (lower + 0.0) + " " + (upper + 0.0);
  }

  private static String meaning(String cell) {
    double number =
        CellText.flag(cell).map(flag -> flag ? 1.0 : 0.0).orElseGet(() -> CellText.percent(cell));
    return Double.isNaN(number) ? Spelling.fold(cell) : Double.toString(number + 0.0);
  }
}
