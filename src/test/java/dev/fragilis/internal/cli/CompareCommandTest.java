package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.posterior.Statistics;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final double[] Y = {0.2, -0.4, 0.2, 7};

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void writeData() {
    bench = new Bench(folder).write("y.csv", "y\n0.2\n-0.4\n0.2\n7\n");
  }

  @Test
  void matchesExactLeaveOneOutEvenForAnOutlierAndRowsInAnotherOrder() {
    bench.write("counted.csv", "y,count\n7,1\n0.2,2\n-0.4,1\n");
    bench.fit("narrow", "y.csv", normal("y", 1));
    bench.fit("wide", "counted.csv", normal("y", 3));
    assertThat(bench.run(0, "compare @narrow @wide --out @cmp")).contains("exact refits");
    double[] narrow = exact(1);
    double[] wide = exact(3);
    double[] gaps = IntStream.range(0, Y.length).mapToDouble(i -> narrow[i] - wide[i]).toArray();
    assertThat(bench.table("cmp/compare.csv").column("run").texts())
        .containsExactly("wide", "narrow");
    assertThat(bench.cell("cmp/compare.csv", "wide", "elpd_loo"))
        .isCloseTo(Arrays.stream(wide).sum(), within(0.2));
    assertThat(bench.cell("cmp/compare.csv", "narrow", "elpd_diff"))
        .isCloseTo(Arrays.stream(gaps).sum(), within(0.4));
    assertThat(bench.cell("cmp/compare.csv", "narrow", "se_diff"))
        .isCloseTo(2 * Statistics.sd(gaps), within(0.4));
    assertThat(bench.run(3, "compare @narrow @wide --max-refits 0 --no-report --out @cmp"))
        .contains("Raise --max-refits");
  }

  @Test
  void refusesRunsOnOtherDataOrAnotherScale() {
    bench.write("other.csv", "y\n0.2\n-0.4\n0.3\n7\n");
    bench.fit("plain", "y.csv", normal("y", 3));
    bench.fit("other", "other.csv", normal("y", 3));
    bench.fit("scaled", "y.csv", normal("y / 2", 3));
    assertThat(bench.run(2, "compare @plain @other --out @cmp"))
        .contains("different data", "row 4");
    assertThat(bench.run(2, "compare @plain @scaled --out @cmp")).contains("observes 'y / 2'");
    assertThat(bench.run(2, "compare @plain @plain --out @cmp")).contains("named twice");
    assertThat(folder.resolve("cmp")).doesNotExist();
  }

  @Test
  void aFamilyScoresAsTheSameModelDeclared() {
    bench.write("t.csv", "strain\n131\n173\n179\n204\n");
    bench.fit(
        "family",
        "t.csv",
        "family: rupture\nallowable: 150\npriors:\n  mu: normal(1.17, 0.1)\n  sigma: normal(0.163, 0.02)\n");
    bench.fit(
        "declared",
        "t.csv",
        "model: |\n  m ~ normal(175.5, 15)\n  s ~ normal(24.45, 3) T[0, ]\n  strain ~ normal(m, s)\n");
    assertThat(bench.run(0, "compare @family @declared --no-report --out @cmp"))
        .contains("cannot tell them apart");
    assertThat(bench.table("cmp/compare.csv").column("elpd_diff").number(1))
        .isCloseTo(0, within(0.15));
  }

  private static String normal(String observed, double sd) {
    return "model: |\n  mu ~ normal(0, 10)\n  " + observed + " ~ normal(mu, " + sd + ")\n";
  }

  private static double[] exact(double sd) {
    double variance = 1 / (0.01 + (Y.length - 1) / (sd * sd));
    double sum = Arrays.stream(Y).sum();
    return Arrays.stream(Y)
        .map(
            y ->
                NormalDistribution.of(
                        variance * (sum - y) / (sd * sd), Math.sqrt(variance + sd * sd))
                    .logDensity(y))
        .toArray();
  }
}
