package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Counts the rows that are left out of a table, so that they can be said aloud. */
final class Omissions {
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  private static final class Tally {
    private int count;
    private int first;
    private String example = "";
  }

  /** Records a row; {@code kind} is a noun that takes an s, such as {@code comment}. */
  void add(String kind, int number, String text) {
    Tally tally = tallies.computeIfAbsent(kind, unused -> new Tally());
    if (tally.count++ == 0) {
      tally.first = number;
      tally.example = text;
    }
  }

  void add(String kind, Row row) {
    add(kind, row.number(), row.first());
  }

  /** Returns a sentence such as {@code left out 1 title row (row 1, 'Tests').}, if any is due. */
  Optional<String> sentence() {
    var parts = new StringJoiner(", ", "left out ", ".");
    tallies.forEach(
        (kind, tally) ->
            parts.add(
                Spelling.count(tally.count, kind)
                    + (tally.count > 1 ? " (from row " : " (row ")
                    + tally.first
                    + (tally.example.isEmpty() ? "" : ", " + Spelling.quote(tally.example))
                    + ")"));
    return tallies.isEmpty() ? Optional.empty() : Optional.of(parts.toString());
  }
}
