package dev.fragilis.internal.io;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws as one table with a row for each draw, in the form of R's posterior. */
public final class DrawsCsv {
  public static final String FILE = "draws.csv";

  private static final List<String> INDEX = List.of(".chain", ".iteration", ".draw");

  /** The index as ArviZ and most other tools head it. */
  private static final List<String> BARE_INDEX = List.of("chain", "iteration", "draw");

  private DrawsCsv() {}

  /** Writes draws so that they read back exactly. */
  public static void write(Draws draws, Path file) {
    List<String> names = draws.names();
    List<String> headers = new ArrayList<>(INDEX);
    headers.addAll(names);
    try (CsvWriter csv = CsvWriter.create(file, headers)) {
      for (int i = 0; i < draws.size(); i++) {
        int chain = i / draws.drawsPerChain();
        csv.numbers(chain + 1, i % draws.drawsPerChain() + 1, i + 1);
        for (String name : names) {
          csv.number(draws.value(name, i));
        }
        csv.endRow();
      }
    }
  }

  public static Draws read(Path file) {
    return of(TableReader.readLarge(file));
  }

  /** Takes a table as draws. One with no column of chains is one chain. */
  public static Draws of(Table table) {
    if (table.rowCount() == 0) {
      throw new InputException(
          table.source(), "There are no draws.", "Give a table with a row for each draw.");
    }
    List<String> index =
        table.find(".chain").isEmpty() && table.find("chain").isPresent() ? BARE_INDEX : INDEX;
    List<int[]> chains = rowsByChain(table, index);
    int[] rows = chains.stream().flatMapToInt(Arrays::stream).toArray();
    Draws.Builder builder = Draws.builder(chains.size(), chains.get(0).length);
    Set<String> seen = new HashSet<>();
    for (Column column : table.columns()) {
      // A first column without a header holds the row names of R or pandas.
      if (index.contains(Spelling.fold(column.header()))
          || (column.header().isEmpty() && seen.isEmpty())) {
        continue;
      }
      requireUsable(column, table, seen);
      double[] values = values(column);
      builder.add(column.header(), Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }
    Draws draws = builder.build();
    if (draws.variables().isEmpty()) {
      throw new InputException(
          table.source(),
          "There are no variables.",
          "Give a table with a column for each variable.");
    }
    return draws;
  }

  private static void requireUsable(Column column, Table table, Set<String> seen) {
    if (column.header().isEmpty() || !Double.isNaN(Decimals.parse(column.header()))) {
      throw new InputException(
          table.source(),
          "The header " + Spelling.quote(column.header()) + " is not a name.",
          "Head each column with the name of its variable.");
    }
    if (column.header().equals(".log_weight")) {
      throw new InputException(
          table.source(),
          "These draws are weighted, so they are not chains.",
          "Give the draws as they were sampled, without .log_weight.");
    }
    if (!seen.add(column.header())) {
      throw new InputException(
          table.source(),
          "Two columns are headed " + Spelling.quote(column.header()) + ".",
          "Rename one.");
    }
  }

  /** NaN and infinity are what a failing sampler writes, and are judged later; a gap is damage. */
  private static double[] values(Column column) {
    boolean flags =
        column.text(0).equalsIgnoreCase("true") || column.text(0).equalsIgnoreCase("false");
    if (flags) {
      return IntStream.range(0, column.size())
          .mapToDouble(row -> column.flag(row) ? 1 : 0)
          .toArray();
    }
    double[] values = column.numbersOrInfinite();
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row]) && column.text(row).isEmpty()) {
        throw column.refuse(
            row, "stands where a draw is needed.", "If the file was cut short, write it again.");
      }
    }
    return values;
  }

  private static List<int[]> rowsByChain(Table table, List<String> index) {
    Optional<double[]> labels = table.find(index.get(0)).map(Column::numbers);
    double[] chain = labels.orElseGet(() -> new double[table.rowCount()]);
    Map<Double, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row : Ranks.order(chain)) {
      groups.computeIfAbsent(chain[row], unused -> IntStream.builder()).add(row);
    }
    Optional<Column> iteration = table.find(index.get(1)).or(() -> table.find(index.get(2)));
    List<int[]> chains = new ArrayList<>();
    groups.forEach(
        (label, group) -> {
          int[] rows = group.build().toArray();
          if (!chains.isEmpty() && rows.length != chains.get(0).length) {
            throw new InputException(
                table.source(),
                "Chain "
                    + Decimals.exact(label)
                    + " has "
                    + Spelling.count(rows.length, "draw")
                    + ", and the first has "
                    + chains.get(0).length
                    + ".",
                "Give chains of equal length.");
          }
          chains.add(iteration.map(column -> inOrder(rows, column)).orElse(rows));
        });
    return chains;
  }

  private static int[] inOrder(int[] rows, Column iteration) {
    double[] numbers = Arrays.stream(rows).mapToDouble(iteration::number).toArray();
    int[] order = Ranks.order(numbers);
    for (int i = 1; i < order.length; i++) {
      if (numbers[order[i]] == numbers[order[i - 1]]) {
        throw iteration.refuse(
            rows[order[i]],
            "comes twice in one chain.",
            "Give each draw once, with its chain in the column .chain.");
      }
    }
    return Arrays.stream(order).map(i -> rows[i]).toArray();
  }
}
