package dev.fragilis.internal.study.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.study.StudyBench;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Context;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardStudyTest {
  private static final String FAULTS =
      """
      faults:
        - name: near
          magnitude: 7
          planes: [{from: [-0.2, 0], to: [0.2, 0], top: 10 km, width: 10 km}]
          recurrence: {mean_interval: 1000}
          scenarios: 3
          rupture: {subfaults: 12}
      """;
  private static final String STUDY =
      """
      study: hazard
      sites: {here: [0, 0]}
      years: 30
      attenuation: fukushima-tanaka
      intensity: {measure: pga, unit: gal, levels: {from: 100, to: 1600, count: 5}}
      motions_per_level: 5
      """
          + FAULTS;
  private static final double LOG_MEDIAN =
      0.41 * 7 - Math.log10(10 + 0.032 * Math.pow(10, 0.41 * 7)) - 0.034 + 1.3;

  private StudyBench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    bench = new StudyBench(folder);
  }

  @Test
  void writesTheClosedFormAndGroupsScaledToEachLevel() {
    bench.pass("out", STUDY);
    Table curve = bench.table("out/hazard.csv", "im", "400");
    double rate = 1e-3 * above((Math.log10(400) - LOG_MEDIAN) / 0.21);
    assertThat(curve.column("annual_rate").number(0)).isCloseTo(rate, withinPercentage(1e-6));
    assertThat(curve.column("probability").number(0))
        .isCloseTo(-Math.expm1(-30 * rate), withinPercentage(1e-6));
    assertThat(bench.said()).contains("took the nearest");

    Table group = bench.table("out/groups.csv", "level", "400");
    assertThat(group.column("seats").numbers()).containsExactly(2, 2, 1);
    Path record = bench.path("out/records/here/" + group.column("record").text(0) + ".AT2");
    assertThat(
            bench.command(
                "motions",
                record.toString(),
                "--no-report",
                "--out",
                bench.path("read").toString()))
        .isZero();
    double pga = 980.665 * bench.table("read/motions.csv").column("pga_g").number(0);
    assertThat(pga * group.column("scale").number(0)).isCloseTo(400, within(1e-3));
  }

  /** A lognormal fragility under a lognormal attenuation fails with a probit's probability. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mean_interval: 1000 | false",
        "mean_interval: 90.1, aperiodicity: 0.2, elapsed: 54 | true"
      })
  void feedsTheRiskStudy(String recurrence, boolean renewal) {
    bench.pass(
        "out",
        STUDY.replace("mean_interval: 1000", recurrence).replace("per_level: 5", "per_level: 0"));
    bench.pass(
        "risk",
        """
        study: risk
        hazard: {file: out/sources.csv}
        fragility: {intensity: {measure: pga, unit: gal}, states: {failure: {median: 600, beta: 0.4}}}
        years: 30
        """);
    double perEvent = above((Math.log10(600) - LOG_MEDIAN) / Math.hypot(0.21, 0.4 / Math.log(10)));
    assertThat(bench.table("risk/risk.csv").column("probability").number(0))
        .isCloseTo(
            renewal ? 0.39635 * perEvent : -Math.expm1(-0.03 * perEvent), withinPercentage(0.5));
  }

  @Test
  void theMotionsStudyTakesFaultsBesidePointSources() {
    bench.pass(
        "out",
        "study: motions\nsite: [0, 0.1]\ndt: 0.02 s\nscenarios: [{name: point, magnitude: 6, distance: 20 km}]\n"
            + FAULTS);
    assertThat(bench.table("out/motions.csv", "simulated", "true").rowCount()).isEqualTo(13);
    assertThat(bench.table("out/ruptures.csv").column("record").texts())
        .containsExactly("near-001.AT2", "near-002.AT2", "near-003.AT2");
    assertThat(bench.path("out/records/near-003.AT2")).isNotEmptyFile();
    bench.refuse("study: motions\n" + FAULTS, "'site' is missing");
  }

  @Test
  void theExampleHasThePapersLevelsAndScenarios() {
    bench.pass(
        "out",
        "study: hazard\nfaults: faults.yaml\nsites: {a: [135.25, 34.71]}\nmotions_per_level: 0\n");
    assertThat(bench.table("out/hazard.csv").column("im").numbers())
        .hasSize(19)
        .startsWith(0.5623)
        .endsWith(35.48);
    assertThat(
            Arrays.stream(
                    bench
                        .table("out/contributions.csv", "level", "3.548")
                        .column("share")
                        .numbers())
                .sum())
        .isCloseTo(1, within(1e-12));
    YamlNode study = YamlNode.read(bench.path("out.yaml"));
    assertThat(FaultFile.shapes(study, new HashSet<>(), Context.defaults()))
        .extracting(Fault::motionCount)
        .containsExactly(20, 20, 20, 20, 20, 20, 24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "here: [0, 0] | here: [34.7, 135.2] | longitude comes first",
        "here: [0, 0] | here: [60, 0] | km from the fault 'near'",
        "width: 10 km | width: 10 | a bare number is in m",
        "to: [0.2, 0] | to: [-0.2, 0] | the same place",
        "measure: pga, unit: gal | measure: pgv, unit: cm/s | give PGA",
        "unit: gal | unit: g | above 20 g",
        "mean_interval: 1000 | mean_interval: 1000, elapsed: 5 | 'aperiodicity' is missing",
        "subfaults: 12 | speed: [2500, 3000] | shear-wave velocity",
        "name: near | name: ../near | cannot name a file"
      })
  void refusesBadInput(String good, String bad, String words) {
    bench.refuse(STUDY.replace(good, bad), words);
  }

  private static double above(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }
}
