package dev.fragilis.internal.study;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlCells;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The several bridges of a study, each written as its differences from a common description. */
public final class StudyBridges {
  private static final int MOST_VARIANTS = 24;

  /** A name may become that of a folder. */
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}](?:[-\\p{L}\\p{N}_. +#()]{0,58}[\\p{L}\\p{N})])?");

  /** A header is a path of keys, perhaps with a unit: {@code pier.yield_force (MN)}. */
  private static final Pattern HEADER = Pattern.compile("(.*?)\\s*(?:[(\\[](.+)[)\\]])?");

  private StudyBridges() {}

  /** A bridge's name, and the keys in which it differs from the common description. */
  public record Changes(String name, YamlNode keys) {
    /** Returns the common description with these keys put in, mapping by mapping. */
    public YamlNode applyTo(YamlNode common) {
      return merged(common, keys);
    }
  }

  /** Reads a mapping from names to changes. */
  public static List<Changes> variants(YamlNode node) {
    if (node.entries().isEmpty() || node.entries().size() > MOST_VARIANTS) {
      throw node.refuse(
          "There are " + node.entries().size() + " variants.",
          "Give 1 to " + MOST_VARIANTS + ", or a table of 'bridges'.");
    }
    Set<String> taken = new HashSet<>();
    List<Changes> variants = new ArrayList<>();
    node.entries()
        .forEach(
            (name, keys) -> variants.add(new Changes(checked(name, keys.place(), taken), keys)));
    return variants;
  }

  /**
   * Reads a table with the column {@code bridge}, and a column for each key that varies. An empty
   * cell keeps the common value. Columns that are no keys, such as a bridge's route, are passed
   * over with a notice.
   *
   * @param keys those at the top of a bridge's description
   */
  public static List<Changes> rows(YamlNode node, List<String> keys, Console console) {
    Table table = node.table();
    Path folder = node.tableFile().resolveSibling("");
    Column names = table.column("bridge");
    List<Column> used = keyColumns(table, keys, console);
    Set<String> taken = new HashSet<>();
    List<Changes> bridges = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      YamlNode changes = YamlNode.mapping();
      for (Column column : used) {
        if (!column.isMissing(row)) {
          changes = merged(changes, cell(column, row, folder));
        }
      }
      bridges.add(new Changes(checked(names.text(row), names.place(row), taken), changes));
    }
    if (bridges.isEmpty()) {
      throw node.refuse("The table has no bridges.", "Add a row for each.");
    }
    return bridges;
  }

  private static List<Column> keyColumns(Table table, List<String> keys, Console console) {
    List<Column> used = new ArrayList<>();
    List<String> unused = new ArrayList<>();
    for (Column column : table.columns()) {
      List<String> path = path(column);
      if (path.size() > 1
          || keys.contains(path.get(0))
          || Spelling.nearest(path.get(0), keys).isPresent()) {
        if (!keys.contains(path.get(0))) {
          throw new InputException(
              table.source(),
              "The column " + Spelling.quote(column.header()) + " is not a key of a bridge.",
              Spelling.suggest(path.get(0), keys));
        }
        used.add(column);
      } else if (!path.get(0).equals("bridge")) {
        unused.add(column.header());
      }
    }
    if (!unused.isEmpty()) {
      console.notice(
          table.source()
              + ": these columns are not keys such as "
              + keys.get(0)
              + " or pier.KEY, and are not used: "
              + Spelling.list(unused)
              + ".");
    }
    return used;
  }

  private static MatchResult header(Column column) {
    Matcher parts = HEADER.matcher(column.header().replaceAll("\\s+", " "));
    if (!parts.matches()) {
      throw new IllegalStateException("every header is at least a path");
    }
    return parts;
  }

  private static List<String> path(Column column) {
    return List.of(Spelling.fold(header(column).group(1)).split("\\.", -1));
  }

  private static YamlNode cell(Column column, int row, Path folder) {
    String unit = header(column).group(2);
    String text = column.text(row);
    YamlNode node = YamlCells.of(text, column.place(row), folder);
    if (unit != null && node.isNumber() && !text.endsWith("%")) {
      node = YamlCells.of(text + (unit.equals("%") ? "" : " ") + unit, column.place(row), folder);
    }
    List<String> path = path(column);
    for (int depth = path.size() - 1; depth >= 0; depth--) {
      node = YamlNode.mapping().with(path.get(depth), node);
    }
    return node;
  }

  private static YamlNode merged(YamlNode common, YamlNode changes) {
    YamlNode result = common;
    for (var entry : changes.entries().entrySet()) {
      YamlNode change = entry.getValue();
      YamlNode value =
          common
              .find(entry.getKey())
              .filter(old -> old.isMapping() && change.isMapping())
              .map(old -> merged(old, change))
              .orElse(change);
      result = result.with(entry.getKey(), value);
    }
    return result;
  }

  private static String checked(String name, String place, Set<String> taken) {
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          place,
          Spelling.quote(name) + " cannot name a bridge.",
          "Use up to 60 letters, digits, spaces and hyphens.");
    }
    if (!taken.add(Spelling.fold(name))) {
      throw new InputException(
          place, Spelling.quote(name) + " names two bridges.", "Give each its own name.");
    }
    return name;
  }
}
