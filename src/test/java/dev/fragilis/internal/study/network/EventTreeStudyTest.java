package dev.fragilis.internal.study.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.study.risk.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventTreeStudyTest {
  /** One earthquake in a hundred years, which fails each pier with probability one half. */
  private static final String STUDY =
      """
      study: event-tree
      hazard: {file: hazard.csv, measure: pga, unit: g}
      classes:
        pier:
          fragility: {intensity: {measure: pga, unit: gal}, median: 980.665, beta: 0.4}
          ranks: {failure: {loss: 0.5, days: 10}}
      structures: structures.csv
      routes:
        pair: {daily_cost: 0, parallel: [left, right]}
        whole: {daily_cost: 3, series: [approach, pair]}
      at: [980.665]
      """;

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    here =
        new StudyFolder(folder)
            .write("hazard.csv", "im,annual_rate\n1,0.01\n")
            .write(
                "structures.csv",
                "structure,section,class,value\nP1,approach,pier,20\nP2,left,pier,20\nP3,right,pier,20\n");
  }

  @Test
  void aTreeOfEightLeavesComesOutAsByHand() {
    here.study(STUDY);
    assertThat(here.number("by_intensity.csv", "mean", "kind", "repair"))
        .isCloseTo(15, within(1e-12));
    assertThat(here.number("annual_loss.csv", "mean", "figure", "function"))
        .isCloseTo(0.01 * 30 * 5 / 8, within(1e-12));
    assertThat(here.number("routes.csv", "closures_a_year", "route", "pair"))
        .isCloseTo(0.0025, within(1e-12));
    // The losses are 60 once, 50 three times, and less; 1/475 lies between 0.01/8 and 0.04/8.
    assertThat(here.number("return_periods.csv", "loss")).isEqualTo(50);
    // P1 closes the route alone in three leaves, and with the pair in a fourth.
    assertThat(here.number("shares.csv", "function", "structure", "P1"))
        .isCloseTo(0.01 * 30 * 3.5 / 8, within(1e-12));
    assertThat(Arrays.stream(here.numbers("shares.csv", "share")).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(here.said()).contains("all 8 outcomes");
  }

  @Test
  void aLargeNetworkIsSampledWithAStatedErrorAndExactMeans() {
    String piers =
        IntStream.range(0, 40)
            .mapToObj(i -> "Q" + i + ",left,pier,2\n")
            .collect(Collectors.joining());
    here.write(
            "structures.csv",
            "structure,section,class,value\nP1,approach,pier,20\nP3,right,pier,20\n" + piers)
        .study(STUDY + "samples: 4000\n");
    assertThat(here.number("annual_loss.csv", "mean", "figure", "repair"))
        .isCloseTo(0.01 * 30, within(1e-12));
    assertThat(here.said()).contains("sampling error");
    assertThat(here.numbers("loss_curve.csv", "sampling_se"))
        .isNotEmpty()
        .doesNotContain(Double.NaN);
  }

  @Test
  void aUsersNamesStayTextOnThePage() throws IOException {
    here.write("study.yaml", STUDY.replace("whole", "<i>whole"));
    assertThat(here.page(here.path("study.yaml")))
        .contains("&lt;i&gt;whole")
        .doesNotContain("<i>whole");
  }

  @Test
  void slipsAreRefused() {
    assertThat(here.refusal(STUDY.replace("[left,", "[lfet,"))).contains("line 9", "'left'");
    assertThat(here.refusal(STUDY.replace("{failure:", "{collapse:")))
        .contains("'collapse'", "failure");
    assertThat(here.refusal(STUDY.replace("pga, unit: gal", "pgv, unit: cm/s")))
        .contains("different measures");
  }
}
