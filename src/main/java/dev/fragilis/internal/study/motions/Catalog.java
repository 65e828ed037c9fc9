package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A table beside the records that gives their events and magnitudes. It overrules their headers.
 */
final class Catalog {
  private Catalog() {}

  static List<Recording> apply(Table table, List<Recording> recordings) {
    Column names = table.column("record");
    Map<String, Integer> rows = new HashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      if (rows.put(names.text(row), row) != null) {
        throw names.refuse(row, "is listed twice.", "Keep one row for each file.");
      }
    }
    List<Recording> described = new ArrayList<>();
    for (Recording one : recordings) {
      Integer row = rows.get(one.name());
      described.add(row == null ? one : one.withSource(source(table, row, one.source())));
    }
    return described;
  }

  private static Recording.Source source(Table table, int row, Recording.Source header) {
    return new Recording.Source(
        filled(table, "event", row).map(column -> column.text(row)).orElse(header.event()),
        filled(table, "magnitude", row)
            .map(column -> column.number(row))
            .orElse(header.magnitude()),
        filled(table, "station", row).map(column -> column.text(row)).orElse(header.station()),
        header.simulated());
  }

  private static Optional<Column> filled(Table table, String header, int row) {
    return table.find(header).filter(column -> !column.isMissing(row));
  }
}
