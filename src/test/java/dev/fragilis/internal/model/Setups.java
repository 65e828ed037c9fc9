package dev.fragilis.internal.model;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Models from a few lines of text. */
public final class Setups {
  private Setups() {}

  /** Returns a table whose rows are parted by spaces, and its cells by commas. */
  public static Table table(String rows) {
    Table.Builder table = Table.builder("data.csv");
    List<String[]> cells =
        Arrays.stream(rows.split(" ", -1)).map(row -> row.split(",", -1)).toList();
    for (int k = 0; !rows.isEmpty() && k < cells.get(0).length; k++) {
      int column = k;
      table.texts(cells.get(0)[k], cells.stream().skip(1).map(row -> row[column]).toList());
    }
    return table.build();
  }

  public static Setup of(String yaml, Table data) {
    return ModelFile.of(YamlNode.parse(yaml, "model.yaml", Path.of(""))).setUp(data);
  }

  public static Setup of(String yaml, String rows) {
    return of(yaml, table(rows));
  }

  /** Returns a declared model whose statements are parted by semicolons, each on its own line. */
  public static Setup declared(String statements, String rows) {
    return of("model: |\n" + statements.replace("; ", "\n").indent(2), rows);
  }

  public static double logLikelihood(Setup setup, double... values) {
    return Arrays.stream(new RowLikelihood(setup.model()).apply(values)).sum();
  }
}
