package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Models and runs made in memory. */
final class SmallModels {
  static final SamplerSettings SETTINGS = SamplerSettings.defaults().withThreads(1);

  private SmallModels() {}

  static Setup setUp(String yaml, Table data) {
    return ModelFile.of(YamlNode.parse(yaml, "model.yaml", Path.of(""))).setUp(data);
  }

  static Run fit(Setup setup, int draws) {
    return Run.fit("run", setup, SETTINGS.withDraws(draws), Thresholds.standard(), Console.SILENT);
  }

  /** Builds a table from lines with commas, the first holding the headers. */
  static Table table(String... lines) {
    List<String[]> rows = Arrays.stream(lines).map(line -> line.split(",", -1)).toList();
    Table.Builder table = Table.builder("data.csv");
    for (int k = 0; k < rows.get(0).length; k++) {
      int column = k;
      table.texts(rows.get(0)[k], rows.stream().skip(1).map(row -> row[column]).toList());
    }
    return table.build();
  }
}
