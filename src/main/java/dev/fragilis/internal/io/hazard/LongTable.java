package dev.fragilis.internal.io.hazard;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A plain table with a row for each point. It may hold several sites, sources and measures. */
final class LongTable {
  private static final List<String> ROLES =
      List.of(
          "im",
          "annual_rate",
          "poe",
          "return_period",
          "site",
          "source",
          "measure",
          "unit",
          "p_given_event",
          "mean_interval",
          "aperiodicity",
          "elapsed");

  /** Headers that say what they hold: {@code pgv_cm_s} and {@code poe_30yr}. */
  private static final Pattern LEVEL_HEADER = Pattern.compile("(pg[avd])_(g|gal|c?m(?:_s2?)?)");

  private static final Pattern POE_HEADER = Pattern.compile("poe_(\\d+) ?(?:y|yrs?|years?)");

  private final Table table;
  private final YamlNode node;
  private final Roles roles;
  private final Column levels;

  LongTable(Table table, YamlNode node) {
    this.table = table;
    this.node = node;
    Map<String, String> headers = new HashMap<>(node.columns(ROLES));
    Roles declared = Roles.of(table, headers);
    for (String header : table.headers()) {
      if (!declared.has("im") && LEVEL_HEADER.matcher(Spelling.fold(header)).matches()) {
        headers.putIfAbsent("im", header);
      } else if (!declared.has("poe") && POE_HEADER.matcher(Spelling.fold(header)).matches()) {
        headers.putIfAbsent("poe", header);
      }
    }
    roles = Roles.of(table, headers);
    levels = roles.require("im");
  }

  List<RawCurve> curves() {
    Map<List<String>, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<String> key =
          List.of(roles.text("site", row), roles.text("source", row), roles.text("measure", row));
      rows.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
    }
    return rows.values().stream().map(this::curve).toList();
  }

  private RawCurve curve(List<Integer> rows) {
    int first = rows.get(0);
    for (String role : List.of("unit", "mean_interval", "aperiodicity", "elapsed")) {
      for (int row : rows) {
        if (!roles.text(role, row).equals(roles.text(role, first))) {
          throw roles
              .require(role)
              .refuse(
                  row,
                  "differs from the first row of this curve.",
                  "Give one value for each site and source.");
        }
      }
    }
    String role =
        Stream.of("annual_rate", "p_given_event", "poe", "return_period")
            .filter(name -> !roles.text(name, first).isEmpty())
            .findFirst()
            .orElse(roles.has("poe") ? "poe" : "annual_rate");
    Column values = roles.require(role);
    // A cell that has its own percent sign is a fraction already.
    double scale =
        values.unit().filter("%"::equals).isPresent() && !values.text(first).endsWith("%")
            ? 0.01
            : 1;
    Matcher header = LEVEL_HEADER.matcher(Spelling.fold(levels.header()));
    boolean telling = header.matches();
    return new RawCurve(
        roles.text("site", first),
        Double.NaN,
        Double.NaN,
        roles.text("source", first).isEmpty() ? RawCurve.BACKGROUND : roles.text("source", first),
        telling ? header.group(1) : roles.text("measure", first),
        telling
            ? header.group(2).replace('_', '/')
            : levels.unit().orElse(roles.text("unit", first)),
        rows.stream().mapToDouble(levels::number).toArray(),
        rows.stream()
            .mapToDouble(
                row ->
                    role.equals("return_period")
                        ? 1 / roles.positive(role, row)
                        : values.number(row) * scale)
            .toArray(),
        meaning(role, first),
        point -> table.place(rows.get(point)));
  }

  private RawCurve.Meaning meaning(String role, int row) {
    if (role.equals("poe")) {
      Matcher header = POE_HEADER.matcher(Spelling.fold(roles.require(role).header()));
      OptionalDouble stated =
          header.matches()
              ? OptionalDouble.of(Decimals.parse(header.group(1)))
              : OptionalDouble.empty();
      return new RawCurve.Within(HazardReader.years(stated, node, table.source()));
    }
    if (!role.equals("p_given_event")) {
      return new RawCurve.Rates();
    }
    Column elapsed = roles.require("elapsed");
    if (elapsed.number(row) < 0) {
      throw elapsed.refuse(row, "is negative.", "Give the years since the last event.");
    }
    return new RawCurve.PerEvent(
        DescribedSources.renewal(
            roles.positive("mean_interval", row),
            roles.positive("aperiodicity", row),
            elapsed.number(row),
            table.place(row)));
  }
}
