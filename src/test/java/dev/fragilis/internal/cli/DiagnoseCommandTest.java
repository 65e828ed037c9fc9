package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.io.DrawsCsv;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnoseCommandTest {
  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void readsStanFilesWithoutTheirWarmUp() throws IOException {
    assertThat(diagnose(stanFile(1), stanFile(2), "--no-report")).isEqualTo(3);
    Table summary = TableReader.read(folder.resolve("out/summary.csv"));
    assertThat(summary.column("variable").texts()).containsExactly("b[1,2]");
    assertThat(summary.column("mean").numbers()).containsExactly(3.5);
    assertThat(said.toString())
        .contains(
            "2 chains of 3 draws",
            "4 warm-up rows",
            "2 of 6 transitions reached the largest tree depth, 4");
  }

  @Test
  void writesEveryPlotAndTakesTheUsersLimits() throws IOException {
    Random random = new Random(1);
    Draws.Builder builder = Draws.builder(2, 500);
    for (String name : List.of("a", "=橋[1,2]", Draws.ENERGY)) {
      builder.add(name, random.doubles(1000).toArray());
    }
    Draws draws = builder.build();
    Path file = folder.resolve("draws.csv");
    DrawsCsv.write(draws, file);
    assertThat(DrawsCsv.read(file).chains("=橋[1,2]")).isDeepEqualTo(draws.chains("=橋[1,2]"));
    assertThat(diagnose(file.toString())).isZero();
    for (String plot : List.of("trace", "rank", "autocorrelation", "pairs", "energy")) {
      assertThat(folder.resolve("out/plots/" + plot + ".png")).isNotEmptyFile();
    }
    assertThat(
            diagnose(
                file.toString(),
                "--no-report",
                "--thresholds",
                write("t.yaml", "min_ess_per_chain: 900")))
        .isEqualTo(3);
    assertThat(diagnose(file.toString(), "--thresholds", write("t.yaml", "max_rhat: 0.5")))
        .isEqualTo(2);
  }

  @Test
  void putsShuffledRowsInOrder() throws IOException {
    Draws draws =
        DrawsCsv.read(Path.of(write("d.csv", "chain,draw,x\n1,1,4\n0,1,2\n1,0,3\n0,0,1\n")));
    assertThat(draws.variables()).containsExactly("x");
    assertThat(draws.column("x")).containsExactly(1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".chain,x/1,1/1,2/2,3|Chain 2 has 1 draw",
        ".iteration,x/1,1/1,2|comes twice",
        "x,y/1,2/3,|row 3",
        "x,y/1,2/3,oops|oops",
        ".chain,lp__/1,2|no variables",
        "# method = optimize/lp__,x/1,2|holds no chain"
      })
  void refusesWhatIsNotChains(String text, String message) throws IOException {
    assertThat(diagnose(write("bad.csv", text.replace('/', '\n') + "\n"))).isEqualTo(2);
    assertThat(said.toString()).contains("bad.csv", message);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private String stanFile(int id) throws IOException {
    return write(
        "chain-" + id + ".csv",
        """
        # stan_version_major = 2
        # method = sample (Default)
        #     num_samples = 6
        #     num_warmup = 3
        #     save_warmup = true
        #     thin = 2
        #             max_depth = 4
        # file = "a, b.json
        lp__,treedepth__,b.1.2
        -1,4,100
        -1,4,100
        # Adaptation terminated
        # 1.1, 0.4
        -1,4,%d
        -2,3,%d
        -3,2,%d
        #
        #  Elapsed Time: 0.01 seconds (Warm-up)
        """
            .formatted(id, id + 2, id + 4));
  }

  private String write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private int diagnose(String... arguments) {
    List<String> all =
        new ArrayList<>(List.of("diagnose", "--out", folder.resolve("out").toString()));
    all.addAll(List.of(arguments));
    PrintWriter writer = new PrintWriter(said);
    return Main.run(writer, writer, all.toArray(String[]::new));
  }
}
