package dev.fragilis.internal.study.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.study.StudyBench;
import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example, cut down to three levels, four motions and a dozen samples. */
class DamageRankStudyTest {
  private static final String FAULT =
      """
      faults:
        - name: near
          magnitude: 6.8
          planes: [{from: [135.1, 34.7], to: [135.3, 34.8], top: 3 km, width: 12 km}]
          recurrence: {mean_interval: 1000}
          scenarios: 3
          rupture: {subfaults: 12}
      """;
  private static final String REDUCED =
      StudyBench.example("study.yaml")
              .replaceFirst("samples: \\d+", "samples: 12")
              .replace("faults: faults.yaml\n", FAULT)
          + "motions_per_level: 4\nintensity: {measure: pga, unit: gal, levels: [100, 800, 3000]}\n";
  private static final String ON_A_TABLE =
      REDUCED.replace("soil_uncertainty: both", "soil_uncertainty: off")
          + "bridges: bridges.csv\nfragility: false\n";

  private static StudyBench bench;

  @BeforeAll
  static void runTheReducedExample(@TempDir Path folder) {
    bench = new StudyBench(folder);
    bench.write("bridges.csv", "bridge,type,site\nold,1964,soft\n");
    Path study = bench.write("example.yaml", REDUCED);
    assertThat(
            bench.command(
                "run", study.toString(), "--out", bench.path("out").toString(), "--threads", "2"))
        .as(bench.said())
        .isZero();
  }

  @Test
  void thePiersHaveThePapersPeriodsAndTheReportItsPlots() {
    assertThat(bench.table("out/piers.csv").column("period").numbers())
        .containsExactly(new double[] {0.99, 0.84, 0.63, 0.99, 0.84, 0.63}, within(0.005));
    assertThat(bench.path("out/plots/ranks.png")).isNotEmptyFile();
  }

  @Test
  void nothingIsComputedTwice() {
    YamlNode record = RunRecord.read(bench.path("out"));
    assertThat(record.get("motions").number()).isEqualTo(2 * 3);
    // Three distinct motions fill four places; only the stiff site has random columns.
    assertThat(record.get("soil_columns").number()).isEqualTo(3 * (2 * 3 + 12));
    assertThat(record.get("sections").number()).isEqualTo(3 * 6 * 12);
    assertThat(record.get("time_histories").number()).isEqualTo(3 * 9 * 12);
  }

  @Test
  void ranksAddUpAndRiskIsTheirSumOverBins() {
    double[] a = probabilities("out", "1964-soft", "A");
    double[] b = probabilities("out", "1964-soft", "B");
    Table worse = bench.table("out/ranks.csv", "bridge", "1964-soft", "state", "B_or_worse");
    double rate = 0;
    for (int l = 0; l < 3; l++) {
      assertThat(worse.column("probability").number(l)).isCloseTo(a[l] + b[l], within(1e-12));
      rate += (a[l] + b[l]) * worse.column("bin_rate").number(l);
    }
    assertThat(a[0] + b[0]).isZero();
    assertThat(a[2] + b[2]).isGreaterThan(0.7);
    assertThat(
            bench
                .table("out/risk.csv", "bridge", "1964-soft", "state", "B_or_worse")
                .column("annual_rate")
                .number(0))
        .isCloseTo(rate, withinPercentage(1e-9));
  }

  @Test
  void thePairsFitADamageFunction() {
    assertThat(
            Arrays.stream(bench.table("out/pairs/1964-soft.csv").column("count").numbers()).sum())
        .isEqualTo(36);
    int status =
        bench.command(
            "fit",
            bench.path("out/pairs/1964-soft.yaml").toString(),
            "--no-report",
            "--draws",
            "500",
            "--out",
            bench.path("loss").toString());
    assertThat(status).as(bench.said()).isZero();
    assertThat(bench.table("loss/summary.csv", "variable", "beta2").column("q95").number(0))
        .isNegative();
  }

  @Test
  void riskAndRetrofitTakeTheFittedRuns() {
    bench.pass(
        "hazard",
        "study: hazard\nsites: {soft: [135.27, 34.68]}\nmotions_per_level: 0\n"
            + FAULT.replace("1000}", "200, aperiodicity: 0.3, elapsed: 150}"));
    bench.pass(
        "risk",
        "study: risk\nhazard: {file: hazard/sources.csv}\nfragility: out/fragility/1964-soft\nyears: 30\n");
    assertThat(bench.table("risk/risk.csv").column("probability").number(0)).isBetween(0.001, 0.3);
    bench.write(
        "stock.csv",
        """
        bridge,site,age,retrofit_cost,element,phase,run,loss
        old,soft,50,1,pier,before,out/fragility/1964-soft,1000
        old,soft,50,1,pier,after,out/fragility/1996-soft,1000
        """);
    bench.pass(
        "retrofit",
        "study: retrofit\nbridges: stock.csv\nintensity: {measure: pga, unit: g}\nhazard: {file: hazard/sources.csv}\nyears: 20\nper_year: 1\n");
    assertThat(bench.table("retrofit/dlcc.csv").column("dlcc").number(0)).isPositive();
  }

  @Test
  void aBridgeOfATableHasTheResultsThatItHasAnywhereElse() {
    bench.write(
        "inventory.csv",
        """
        bridge,type,site,longitude,latitude,pier.height (m)
        far,1990,soft,135.8,34.2,
        1964-soft,1964,soft,,,
        tall,1964,soft,,,14
        """);
    bench.pass("table", ON_A_TABLE.replace("bridges.csv", "inventory.csv"), "--threads", "1");
    assertThat(
            bench.table("table/ranks.csv", "bridge", "1964-soft").column("annual_rate").numbers())
        .isEqualTo(
            bench.table("out/ranks.csv", "bridge", "1964-soft").column("annual_rate").numbers());
    assertThat(bench.table("table/piers.csv", "bridge", "tall").column("period").number(0))
        .isGreaterThan(1.3);
    assertThat(RunRecord.read(bench.path("table")).get("soil_columns").number())
        .isEqualTo(2 * 3 * 3);
  }

  @Test
  void soilThatDidNotConvergeIsUnresolvedAndNotDamage() {
    String hasty =
        ON_A_TABLE.replace(
            "site_response: frequency-dependent",
            "site_response: {name: equivalent-linear, max_passes: 1}");
    assertThat(bench.run("hasty", hasty)).isEqualTo(3);
    assertThat(bench.said()).contains("did not converge", "unresolved");
    Table level = bench.table("hasty/ranks.csv", "state", "B_or_worse", "level", "100");
    assertThat(level.column("unresolved").number(0)).isEqualTo(12);
    assertThat(level.column("probability").isMissing(0)).isTrue();
  }

  /**
   * With fixed strengths a yielded pier's shear is its strength, so the answer is a closed form.
   */
  @Test
  void newColumnTestsChangeTheModelError() {
    bench.write("tests.csv", "ratio\n" + "0.8\n0.9\n1.0\n".repeat(20));
    bench.write("shear.yaml", "family: fragility\ndata: tests.csv\ncolumns: {capacity: ratio}\n");
    String fixed =
        ON_A_TABLE
            .replaceAll("\\{mean: (\\d+ MPa), cov: [\\d.]+}", "$1")
            .replace("samples: 12", "samples: 600")
            .replace("100, 800, 3000", "3000, 3100");
    bench.pass("updated", fixed + "model_errors: {shear: shear.yaml}\n");
    Table pier = bench.table("updated/piers.csv");
    double needed = pier.column("yield_force").number(0) / pier.column("shear_capacity").number(0);
    double exact =
        NormalDistribution.of(Math.log(0.72) / 3, 0.094).cumulativeProbability(Math.log(needed));
    assertThat(probabilities("updated", "old", "shear"))
        .containsExactly(new double[] {exact, exact}, within(4 * Math.sqrt(0.25 / 600)));
    assertThat(exact).isGreaterThan(0.4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "deck_mass: 700 t | deck_mass: 70000 t | crushes before its bars yield",
        "face_steel: 320 cm2 | face_steel: 320 | a bare number is in m2",
        "rank_b: flexure | rank_b: shear | is not a choice",
        "samples: 12 | samples: 3 | from 4 to",
        "years: 30 | model_errors: {sheer: 1} | shear",
        "length: 27.4 m | length: 7 m | 10 diameters",
        "soil: stiff.yaml | soil: soft.yaml | how its velocities scatter"
      })
  void refusesBadInput(String good, String bad, String words) {
    bench.refuse(REDUCED.replace(good, bad), words);
  }

  private static double[] probabilities(String folder, String bridge, String state) {
    return bench
        .table(folder + "/ranks.csv", "bridge", bridge, "state", state)
        .column("probability")
        .numbers();
  }
}
