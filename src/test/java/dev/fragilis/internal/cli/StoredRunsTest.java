package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.FittedModel;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.Starters;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Run folders written by earlier versions, which every later one must open and update. Never write
 * them again: when the format changes, add a folder for the new one.
 */
class StoredRunsTest {
  private static final Path STORED = Path.of("src", "test", "resources", "stored-runs");

  @TempDir Path folder;

  static List<Path> runs() throws IOException {
    try (Stream<Path> paths = Files.walk(STORED)) {
      return paths.filter(RunRecord::isIn).sorted().toList();
    }
  }

  @Test
  void everyFamilyIsStoredInTheCurrentFormat() {
    for (String family : Starters.NAMES) {
      assertThat(STORED.resolve("format-" + RunRecord.FORMAT_VERSION).resolve(family))
          .isDirectory();
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aStoredRunOpensWithItsPosterior(Path run) {
    Table summary = TableReader.read(run.resolve("summary.csv"));
    var posterior = FittedModel.open(run).posterior();
    for (int row = 0; row < summary.rowCount(); row++) {
      assertThat(posterior.get(summary.column("variable").text(row)).mean())
          .isCloseTo(summary.column("mean").number(row), within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aStoredRunUpdatesToTheFitOfAllItsData(Path run) {
    Path updated = folder.resolve("updated");
    Path fresh = folder.resolve("fresh");
    Path more = STORED.resolve("new-data").resolve(run.getFileName() + ".csv");
    sample(updated, "update", run.toString(), more.toString());
    sample(
        fresh,
        "fit",
        run.resolve("model.yaml").toString(),
        "--data",
        updated.resolve("data.csv").toString());

    assertThat(TableReader.read(updated.resolve("data.csv")).rowCount())
        .isEqualTo(
            TableReader.read(run.resolve("data.csv")).rowCount()
                + TableReader.read(more).rowCount());
    var got = FittedModel.open(updated).posterior();
    var want = FittedModel.open(fresh).posterior();
    for (String name : want.variables()) {
      double error = Math.hypot(got.get(name).mcseMean(), want.get(name).mcseMean());
      assertThat(got.get(name).mean()).as(name).isCloseTo(want.get(name).mean(), within(5 * error));
    }
  }

  private static void sample(Path out, String... command) {
    var said = new StringWriter();
    String[] args =
        Stream.concat(
                Stream.of(command),
                Stream.of(
                    "--chains", "4", "--draws", "300", "--no-report", "--out", out.toString()))
            .toArray(String[]::new);
    assertThat(Main.run(new PrintWriter(said), new PrintWriter(said), args))
        .as("%s", said)
        .isIn(0, 3);
  }
}
