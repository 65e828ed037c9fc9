package dev.fragilis.internal.study.transitions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.study.risk.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransitionsStudyTest {
  /** A tone of 1 Hz and amplitude 20 mm for 10 s, so the variance is 200 mm2. */
  private static final String GIVEN =
      """
      study: transitions
      first_passage: poisson
      window: 20 s
      interval: 1 s
      along:
        pier:
          histories: {displacement: {file: tone.csv, unit: mm}}
          thresholds: {displacement: [30 mm, 40 mm, 5 cm]}
        bearing:
          histories: {reaction: {file: tone.csv, unit: MN}}
          thresholds: {reaction: [10 MN, 15 MN, 25 MN]}
      """;

  private StudyFolder here;

  @BeforeEach
  void open(@TempDir Path folder) {
    String tone =
        IntStream.rangeClosed(0, 1000)
            .mapToObj(i -> i / 100.0 + "," + 20 * Math.sin(2 * Math.PI * i / 100) + "\n")
            .collect(Collectors.joining());
    here = new StudyFolder(folder).write("tone.csv", "time,first\n" + tone);
  }

  private double worst(String name, String component, String direction) {
    return here.number(
        "final.csv",
        "probability",
        "case",
        name,
        "component",
        component,
        "direction",
        direction,
        "state",
        "A");
  }

  @Test
  void givenHistoriesFollowTheFormula() {
    here.study(GIVEN);
    assertThat(worst("as built", "pier", "along"))
        .isCloseTo(-Math.expm1(-20 * Math.exp(-2500 / 400.0)), withinPercentage(1));
    here.study(GIVEN.replace("poisson", "counted"));
    assertThat(here.numbers("final.csv", "probability", "component", "bearing"))
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void aBrokenBearingSparesThePierAndARetrofitMayBeCoefficients() {
    here.study(
        GIVEN.replace(
                "5 cm]}", "5 cm]}\n    interaction: {once: A, coefficients: [-0.1, -0.1, -0.1]}")
            + "retrofits: {weaker: {along: {bearing: {coefficients: [0, 0, 1]}}}}\n");
    assertThat(worst("as built", "pier", "along"))
        .isLessThan(
            0.5
                * here.number(
                    "final.csv",
                    "uncoupled",
                    "case",
                    "as built",
                    "component",
                    "pier",
                    "state",
                    "A"));
    // With c = 1, all that reaches B goes on to A in the next interval.
    assertThat(worst("weaker", "bearing", "along"))
        .isCloseTo(
            here.number("passage.csv", "B", "case", "weaker", "component", "bearing", "time", "9"),
            within(1e-12));
    assertThat(here.said()).contains("bounded at 0");
  }

  @Test
  void aNarrowFragilityIsAFixedThreshold() {
    here.study(GIVEN);
    double fixed = worst("as built", "pier", "along");
    here.study(
        GIVEN.replace(
            "[30 mm, 40 mm, 5 cm]",
            "{intensity: {measure: displacement, unit: mm}, states: {C: {median: 30, beta: 0.01}, B: {median: 40, beta: 0.01}, A: {median: 50, beta: 0.01}}}"));
    assertThat(worst("as built", "pier", "along")).isCloseTo(fixed, withinPercentage(2));
  }

  @Test
  void theExampleHasThePapersFindingsAndAgreesWithItsCounts() throws IOException {
    assertThat(here.page(Path.of("models/damage-transitions/study.yaml")))
        .contains("100 simulated motions");
    assertThat(here.said()).doesNotContain("Warning");
    assertThat(worst("as built", "bearing", "along"))
        .isGreaterThan(worst("as built", "pier", "along"));
    assertThat(worst("as built", "pier", "across"))
        .isGreaterThan(worst("as built", "bearing", "across"));
    for (String component : List.of("pier", "bearing")) {
      assertThat(worst("isolation", component, "along"))
          .isLessThan(0.1 * worst("as built", component, "along"));
    }
    assertThat(worst("jacketing", "pier", "across"))
        .isLessThan(worst("as built", "pier", "across"));
    assertThat(worst("jacketing", "bearing", "along"))
        .isGreaterThan(worst("as built", "bearing", "along"));
    assertThat(worst("fuse bearing", "pier", "across"))
        .isLessThan(worst("as built", "pier", "across"));
  }

  @Test
  void slipsAreRefused() {
    assertThat(here.refusal(GIVEN.replace("5 cm", "5 mm"))).contains("line 8", "rising order");
    assertThat(here.refusal(GIVEN.replace(", unit: mm", ""))).contains("unit of the histories");
    assertThat(here.refusal(GIVEN + "    coefficients: [0, 2, 0]\n")).contains("from -1 to 1");
    assertThat(
            here.refusal(
                GIVEN.replace("    histories: {reaction: {file: tone.csv, unit: MN}}\n", "")))
        .contains("'motions'");
  }
}
