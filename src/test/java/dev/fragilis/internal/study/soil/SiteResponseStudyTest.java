package dev.fragilis.internal.study.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.study.StudyBench;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Context;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteResponseStudyTest {
  private static final String STUDY =
      """
      study: site-response
      motions: {simulate: {dt: 0.02 s, scenarios: [{magnitude: 7, distance: 20 km, count: 1}]}}
      intensity: {measure: pga, unit: g, levels: [0.05]}
      periods: [0.2, 1]
      soil:
        strata: [{thickness: 30 m, vs: 200, density: 1.8 t/m3, curves: {model: darendeli}}]
        base: {vs: 760, density: 2.2 t/m3}
      """;

  private StudyBench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    bench = new StudyBench(folder);
  }

  @Test
  void softSoilAtOneGravitySaysThatItDidNotConvergeAndIsPastTheRange() {
    assertThat(bench.run("out", STUDY.replace("vs: 200", "vs: 100").replace("[0.05]", "[1]")))
        .isEqualTo(3);
    assertThat(bench.said()).contains("did not converge", "past the method's range");
    Table row = bench.table("out/responses.csv", "converged", "false", "past_range", "true");
    assertThat(row.column("peak_strain").number(0)).isGreaterThan(1);
  }

  @Test
  void undampedSoilResonatesByItsImpedanceRatio() {
    bench.pass(
        "out",
        STUDY
            .replace("model: darendeli", "model: linear, damping: 0")
            .replace("2.2 t/m3", "2.2 t/m3, damping: 0"));
    double peak =
        Arrays.stream(bench.table("out/transfer.csv").column("amplification").numbers())
            .max()
            .orElseThrow();
    assertThat(peak).isCloseTo(760 * 2.2 / (200 * 1.8), withinPercentage(1));
    assertThat(bench.table("out/responses.csv").column("input_pga_g").number(0))
        .isCloseTo(0.05, within(1e-12));
    assertThat(bench.said()).contains("period of 0.600 s");
  }

  @Test
  void aTableOfAHyperbolaGivesTheHyperbolasResponse() {
    var table = new StringBuilder("strain (%),modulus_ratio,damping\n");
    for (double strain = 1e-5; strain < 10; strain *= 1.2) {
      double ratio = 1 / (1 + Math.min(strain, 0.01) / 0.05);
      table
          .append(strain)
          .append(',')
          .append(ratio)
          .append(',')
          .append(0.2 - 0.18 * ratio)
          .append('\n');
    }
    bench.write("curves.csv", table.toString());
    bench.pass("table", STUDY.replace("model: darendeli", "model: table, file: curves.csv"));
    bench.pass(
        "formula",
        STUDY.replace(
            "model: darendeli",
            "model: hardin-drnevich, reference_strain: 0.05, max_damping: 20%, level_beyond: 0.01"));
    assertThat(bench.table("table/spectra.csv").column("surface_psa_g").numbers())
        .containsExactly(
            bench.table("formula/spectra.csv").column("surface_psa_g").numbers(), within(5e-4));
    assertThat(
            Arrays.stream(bench.table("formula/layers.csv").column("modulus_ratio").numbers())
                .min()
                .orElseThrow())
        .isCloseTo(1 / 1.2, within(1e-12));
  }

  @Test
  void randomProfilesDoNotDependOnTheThreads() {
    String study =
        STUDY
            + "  random: {cov: 0.1, correlation_length: 2 m}\nprofiles: 2\nmethod: [linear, frequency-dependent]\n";
    bench.pass("one", study, "--threads", "1");
    bench.pass("two", study, "--threads", "2");
    assertThat(bench.path("one/layers.csv")).hasSameBinaryContentAs(bench.path("two/layers.csv"));
    assertThat(bench.table("one/responses.csv").column("surface_pga_g").numbers())
        .hasSize(6)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"stiff.yaml, 0.42", "soft.yaml, 0.64"})
  void theExamplesSitesHaveThePapersPeriods(String file, double period) {
    YamlNode path = YamlNode.parse(file, "test", bench.path(""));
    assertThat(SoilFile.read(path, Context.defaults()).mean().period())
        .isCloseTo(period, within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.8 t/m3 | 1.8 | a bare number is in kg/m3",
        "{model: darendeli} | sand | No curves are named 'sand'",
        "model: darendeli | model: darendelli | darendeli",
        "model: darendeli | model: table, strain: [1, 0.1], modulus_ratio: [1, 1], damping: [0, 0] | point 2",
        "model: darendeli | model: linear, damping: 5 | from 0 to 0.5",
        "periods: [0.2, 1] | profiles: 3 | Add 'random'",
        "periods: [0.2, 1] | method: [linear, linear] | different methods"
      })
  void refusesBadInput(String good, String bad, String words) {
    bench.refuse(STUDY.replace(good, bad), words);
  }
}
