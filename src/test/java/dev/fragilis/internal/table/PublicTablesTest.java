package dev.fragilis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fragilis.SharedFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tables as their publishers wrote them. */
class PublicTablesTest {
  @Test
  void everyPlainTableKeepsEveryLine() throws IOException {
    List<Path> files;
    try (Stream<Path> paths = Files.walk(SharedFiles.get("data"), FileVisitOption.FOLLOW_LINKS)) {
      files =
          paths
              .filter(
                  path -> path.toString().endsWith(".csv") && !path.toString().contains("motions"))
              .toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      List<String> lines =
          Files.readAllLines(file).stream()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .toList();
      Table table = TableReader.read(file);
      assertThat(String.join(",", table.headers()))
          .as("%s", file)
          .isEqualTo(lines.get(0).replaceAll("[\"\ufeff]", ""));
      assertThat(table.rowCount()).as("%s", file).isEqualTo(lines.size() - 1);
      for (int row = 0; row < table.rowCount(); row++) {
        var cells = new StringJoiner(",");
        for (Column column : table.columns()) {
          cells.add(column.text(row));
        }
        assertThat(cells.toString().replace(" ", ""))
            .as("%s", file)
            .isEqualTo(lines.get(row + 1).replace("\"", "").replace(" ", ""));
      }
    }
  }

  @Test
  void aJmaRecordIsATableUnderItsPreamble() {
    Table table = TableReader.read(SharedFiles.get("data/motions/jma/AA06EA01.csv"));
    assertThat(table.headers()).containsExactly("NS", "EW", "UD");
    assertThat(table.column("UD").numbers()).hasSize(30_000).startsWith(-0.017);
  }

  @Test
  void aReportWithSeveralTablesNeedsAChoice() {
    Path file = SharedFiles.get("data/motions/expected/Northridge_SearchResults.csv");
    assertThatThrownBy(() -> TableReader.read(file))
        .hasMessageContainingAll("second table", "header_row: 34");
    Table table = TableReader.read(file, TableOptions.DETECT.with("header_row", "34", ""));
    assertThat(table.column("Record Sequence Number").counts()).startsWith(942, 945);
  }
}
