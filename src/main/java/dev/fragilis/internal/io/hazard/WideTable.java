package dev.fragilis.internal.io.hazard;

import dev.fragilis.internal.io.OpenQuakeUnits;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table with a row for each site and a column for each level. OpenQuake heads these {@code
 * poe-0.1}, and gives probabilities; the USGS heads them {@code 0.1}, and gives annual rates.
 */
final class WideTable {
  private static final String OPENQUAKE = "poe-";
  private static final Pattern TIME = Pattern.compile("investigation_time=['\"]*([^,'\"\\s]+)");
  private static final Pattern MEASURE = Pattern.compile("imt=['\"]*([^,'\"\\s]+)");

  private WideTable() {}

  static boolean fits(Table table) {
    return table.find("im").isEmpty()
        && !levelColumns(table).isEmpty()
        && levelColumns(table).size() < table.columns().size();
  }

  /** Reads the curves, given the file's opening comment. */
  static List<RawCurve> read(Table table, String preamble, YamlNode node) {
    List<Column> columns = levelColumns(table);
    double[] levels = columns.stream().mapToDouble(WideTable::level).toArray();
    boolean openQuake = Spelling.fold(columns.get(0).header()).startsWith(OPENQUAKE);
    Matcher time = TIME.matcher(preamble);
    Matcher named = MEASURE.matcher(preamble);
    OptionalDouble stated =
        time.find() ? OptionalDouble.of(Decimals.parse(time.group(1))) : OptionalDouble.empty();
    RawCurve.Meaning meaning =
        openQuake || node.has("years")
            ? new RawCurve.Within(HazardReader.years(stated, node, table.source()))
            : new RawCurve.Rates();
    String measure = named.find() ? named.group(1) : "";
    // Both programs write in g and cm/s, but a table in their layout may come from elsewhere.
    boolean conventional = !measure.isEmpty() || !node.has("unit");
    String unit =
        conventional
            ? OpenQuakeUnits.of(node.find("measure").map(YamlNode::text).orElse(measure)).orElse("")
            : "";
    Optional<Column> names = first(table, "name", "site", "custom_site_id", "site_id");
    List<RawCurve> curves = new ArrayList<>();
    for (int r = 0; r < table.rowCount(); r++) {
      int row = r;
      double longitude =
          first(table, "lon", "longitude").map(column -> column.number(row)).orElse(Double.NaN);
      double latitude =
          first(table, "lat", "latitude").map(column -> column.number(row)).orElse(Double.NaN);
      String position =
          Double.isNaN(longitude + latitude)
              ? String.valueOf(row + 1)
              : Decimals.exact(longitude) + " " + Decimals.exact(latitude);
      curves.add(
          new RawCurve(
              names.map(column -> column.text(row)).orElse(position),
              longitude,
              latitude,
              RawCurve.BACKGROUND,
              measure,
              unit,
              levels,
              columns.stream().mapToDouble(column -> column.number(row)).toArray(),
              meaning,
              point -> columns.get(point).place(row)));
    }
    return curves;
  }

  private static Optional<Column> first(Table table, String... headers) {
    return Arrays.stream(headers).flatMap(header -> table.find(header).stream()).findFirst();
  }

  private static List<Column> levelColumns(Table table) {
    return table.columns().stream().filter(column -> Double.isFinite(level(column))).toList();
  }

  private static double level(Column column) {
    String header = Spelling.fold(column.header());
    return Decimals.parse(
        header.startsWith(OPENQUAKE) ? header.substring(OPENQUAKE.length()) : header);
  }
}
