package dev.fragilis.internal.study.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.study.risk.StudyFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetrofitStudyTest {
  private static final String STUDY =
      """
      study: retrofit
      bridges: bridges.csv
      intensity: {measure: pga, unit: g}
      hazard: {file: hazard.csv, measure: pga, unit: g}
      years: 5
      """;
  private static final String BRIDGES =
      """
      bridge,age,retrofit_cost,element,phase,median,beta,loss
      new,0,10,pier,before,0.2,0.5,2100
      new,0,10,pier,after,0.8,0.5,2100
      old,60,10,pier,before,0.2,0.5,2000
      old,60,10,pier,after,0.8,0.5,2000
      dear,10,30,pier,before,0.2,0.5,2000
      dear,10,30,pier,after,0.8,0.5,2000
      """;
  private static final String AGEING =
      "deterioration: {transition: [[0.95, 0.05], [0, 1]], capacity: [1, 0.7]}\n";

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    here =
        new StudyFolder(folder)
            .write("hazard.csv", "im,annual_rate\n0.001,100\n1000,1e-10\n")
            .write("bridges.csv", BRIDGES);
  }

  private static double yearly(double median) {
    return -Math.expm1(-1e-4 * Math.exp(0.5) / (median * median));
  }

  @Test
  void dlccAndLccHaveTheirClosedForms() {
    here.study(STUDY + "discount_rate: 10%\nsocial_multiplier: 2\n");
    double lastTwoYears = Math.pow(1.1, -3) + Math.pow(1.1, -4);
    assertThat(here.number("dlcc.csv", "dlcc", "bridge", "old", "year", "4"))
        .isCloseTo(
            4000 * (yearly(0.2) - yearly(0.8)) * lastTwoYears - 10 * Math.pow(1.1, -3),
            within(1e-9));
    assertThat(here.number("dlcc.csv", "lcc_without", "bridge", "old", "year", "4"))
        .isCloseTo(4000 * yearly(0.2) * (1 + 1 / 1.1 + 1 / 1.21 + lastTwoYears), within(1e-9));
  }

  @Test
  void theExampleRunsCleanAndItsOldBridgesRise() throws IOException {
    assertThat(here.page(Path.of("models/retrofit-priority/study.yaml")))
        .contains("comes first in");
    assertThat(here.said()).doesNotContain("Warning").containsPattern("aged [34]\\d, rises most");
    assertThat(here.numbers("dlcc.csv", "dlcc")).hasSize(18 * 20);
    assertThat(Arrays.stream(here.numbers("priority.csv", "p_first")).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void anOldBridgeRisesWithDeterioration() {
    here.study(STUDY + AGEING);
    assertThat(
            here.number(
                "order.csv",
                "rank",
                "bridge",
                "old",
                "social_multiplier",
                "1",
                "deterioration",
                "no"))
        .isEqualTo(2);
    assertThat(here.number("priority.csv", "p_first", "bridge", "old")).isEqualTo(1);
    assertThat(here.said()).contains("old, aged 60, rises most");
  }

  @Test
  void aChainMayComeFromItsMoments() {
    here.study(STUDY + AGEING);
    double[] expected = here.numbers("dlcc.csv", "dlcc");
    double kept = Math.pow(0.95, 20);
    here.write(
        "moments.csv", "age,mean,variance\n20," + (2 - kept) + "," + kept * (1 - kept) + "\n");
    here.study(STUDY + "deterioration: {moments: moments.csv, capacity: [1, 0.7]}\n");
    assertThat(here.numbers("dlcc.csv", "dlcc")).containsExactly(expected, within(1e-4));
  }

  @Test
  void aBudgetLimitsEachYear() {
    here.study(STUDY + "budget: [20, 0, 25, 0, 0]\n");
    assertThat(here.numbers("schedule.csv", "year", "method", "optimal")).containsExactly(1, 1);
    assertThat(here.number("totals.csv", "gap", "method", "optimal")).isZero();
    assertThat(here.said()).contains("cost more than any year's budget", "dear");
  }

  @Test
  void bridgesOfOneRunShareItsDrawsOnAnyNumberOfThreads() throws IOException {
    here.write("d.csv", "im,failures,trials\n0.1,1,10\n0.3,8,10\n")
        .write("m.yaml", "family: fragility\ndata: d.csv\nintensity: {measure: pga, unit: g}\n");
    Path run = here.succeed("fit", here.path("m.yaml"), "--no-report");
    here.write("bridges.csv", BRIDGES.replace("0.2,0.5", run.getFileName() + ","));
    Path one = here.study(STUDY, "--threads", 1);
    Path three = here.study(STUDY, "--threads", 3);
    assertThat(Files.readString(three.resolve("dlcc.csv")))
        .isEqualTo(Files.readString(one.resolve("dlcc.csv")));
    // With the same draw, the larger loss gains more whenever the retrofit strengthens at all.
    assertThat(here.number("priority.csv", "p_first", "bridge", "new")).isGreaterThan(0.99);
    assertThat(here.number("priority.csv", "p_pays_off", "bridge", "dear"))
        .isStrictlyBetween(0.05, here.number("priority.csv", "p_pays_off", "bridge", "old"));
    assertThat(here.number("priority.csv", "q5", "bridge", "new"))
        .isLessThan(here.number("priority.csv", "q95", "bridge", "new"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new,0,10,pier,after|new,0,11,pier,after|row 3.*retrofit_cost.*differs",
        "new,0,10,pier,after|new,0,10,pier,before|row 3.*comes twice",
        "new,0,10,pier,after|new,0,10,deck,before|row 2.*no row for the phase after",
        "new,0,10,pier,after|new,0,10,pier,later|row 3.*not a phase",
        "old,60|old,1964|row 4.*not the year built",
        "0.8,0.5,2100|0.8,0,2100|row 3.*beta.*not positive",
        "0.8,0.5,2100|runs/none,,2100|row 3.*runs/none"
      })
  void aBadRowIsRefused(String good, String bad, String message) {
    here.write("bridges.csv", BRIDGES.replace(good, bad));
    assertThat(here.refusal(STUDY + AGEING)).containsPattern(message);
  }

  @Test
  void aBadChainIsRefused() {
    assertThat(here.refusal(STUDY + AGEING.replace("0.05]", "0.15]")))
        .contains("Row 1", "sum to 1.1");
    assertThat(here.refusal(STUDY + AGEING.replace("0.7]", "0.7, 0.5]")))
        .contains("3 factors for 2 levels");
  }
}
