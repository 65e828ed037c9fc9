package dev.fragilis.internal.workflow;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.table.CellText;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import java.util.HexFormat;
import java.util.List;

/**
 * Rows that came into a run together: those of its first fit, or of one update.
 *
 * @param file the name of the file that they came from
 * @param fingerprint a hash of their cells, which the order of rows and columns does not change
 * @param run the name of the run that first held them
 * @param posterior that run's main figures, kept once a later batch has come
 */
public record Batch(
    String file, int rows, String fingerprint, String run, List<Interval> posterior) {
  public Batch {
    posterior = List.copyOf(posterior);
  }

  static Batch of(Table table, String run) {
    String name =
        table
            .source()
            .substring(
                Math.max(table.source().lastIndexOf('/'), table.source().lastIndexOf('\\')) + 1);
    return new Batch(name, table.rowCount(), fingerprint(table), run, List.of());
  }

  static Batch read(YamlNode node) {
    return new Batch(
        node.get("file").text(),
        node.get("rows").integer(0, Integer.MAX_VALUE),
        node.get("fingerprint").text(),
        node.get("run").text(),
        node.find("posterior")
            .map(list -> list.list().stream().map(Interval::read).toList())
            .orElse(List.of()));
  }

  Batch with(List<Interval> figures) {
    return new Batch(file, rows, fingerprint, run, figures);
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("file", file);
    json.addProperty("rows", rows);
    json.addProperty("fingerprint", fingerprint);
    json.addProperty("run", run);
    if (!posterior.isEmpty()) {
      JsonArray figures = new JsonArray();
      posterior.forEach(figure -> figures.add(figure.toJson()));
      json.add("posterior", figures);
    }
    return json;
  }

  /** Adds up a hash of each row's headers and values, so that 131 and 131.0 count as one. */
  static String fingerprint(Table table) {
    long[] rowHashes = new long[table.rowCount()];
    for (Column column : table.columns()) {
      long header = RandomStreams.derive(0, Spelling.fold(column.header()), 0);
      for (int row = 0; row < rowHashes.length; row++) {
        double number = CellText.percent(column.text(row));
        rowHashes[row] +=
            Double.isNaN(number)
                ? RandomStreams.derive(header, Spelling.fold(column.text(row)), 0)
                : RandomStreams.derive(header, "", Double.doubleToLongBits(number));
      }
    }
    long total = 0;
    for (long hash : rowHashes) {
      total += RandomStreams.derive(hash, "", 0);
    }
    return HexFormat.of().toHexDigits(total);
  }
}
