package dev.fragilis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  @TempDir Path folder;

  @Test
  void joinedRowsKeepTheirPlaces() {
    Table first = Table.builder("old").numbers("strain", 131, 173).build();
    Table both =
        first.concat(
            Table.builder("new").flags("ruptured", false).texts("Strain", List.of("x")).build());
    assertThat(both.headers()).containsExactly("strain", "ruptured");
    assertThat(both.column("ruptured").texts()).containsExactly("", "", "0");
    assertThatThrownBy(() -> both.select(2, 0).column("strain").numbers())
        .hasMessageStartingWith("new, row 1, column 'strain': 'x'");
  }

  @Test
  void missingAndInfiniteCellsAreTakenOnlyOnRequest() {
    Column column = Table.builder("t").texts("x", List.of("1", "NA", "-inf")).build().column("x");
    assertThat(column.numbersOrInfinite())
        .isEqualTo(new double[] {1, Double.NaN, Double.NEGATIVE_INFINITY});
    assertThatThrownBy(column::numbersOrNaN).hasMessageContaining("row 3");
    assertThatThrownBy(column::numbers).hasMessageContaining("row 2");
  }

  @Test
  void rolesFollowTheMappingAndSuggestHeaders() {
    Table table =
        Table.builder("t").numbers("Peak", 1).numbers("count", 2).numbers("rupture", 1).build();
    Roles roles = Roles.of(table, Map.of("strain", "peak", "trials", "count"));
    assertThat(roles.require("strain").numbers()).containsExactly(1);
    assertThat(roles.has("count")).isFalse();
    assertThat(roles.nearMisses(List.of("strain", "ruptured")))
        .singleElement()
        .asString()
        .contains("{ruptured: rupture}");
    assertThatThrownBy(() -> Roles.of(table, Map.of("strain", "Paek")))
        .hasMessageContaining("Did you mean 'Peak'?");
  }

  @Test
  void textStaysTextInASpreadsheet() throws IOException {
    Path file = folder.resolve("out.csv");
    try (CsvWriter csv = CsvWriter.create(file, "name", "x")) {
      csv.text("=SUM(A1)").number(-0.5).endRow();
      csv.text("橋, \"A\"").number(Double.NaN).endRow();
    }
    assertThat(Files.readString(file))
        .isEqualTo("\ufeffname,x\n'=SUM(A1),-0.5\n\"橋, \"\"A\"\"\",NA\n");
    assertThat(TableReader.read(file).column("name").texts())
        .containsExactly("=SUM(A1)", "橋, \"A\"");
  }

  @Test
  void aTerminalTableAlignsWideCharacters() {
    assertThat(
            new TextTable("name", "mean")
                .text("橋梁A")
                .number(1.5)
                .text("b")
                .number(1234.56)
                .toString())
        .isEqualTo("name    mean\n橋梁A  1.500\nb       1235");
  }
}
