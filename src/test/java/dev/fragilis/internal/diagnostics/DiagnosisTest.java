package dev.fragilis.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fragilis.internal.diagnostics.Finding.Check;
import dev.fragilis.internal.posterior.Draws;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
  @Test
  void aRunThatNeverMovesHasNoEffectiveDraws() {
    Diagnosis diagnosis = Diagnosis.of(Draws.builder(1, 2000).add("x", new double[2000]).build());
    assertThat(diagnosis.summary("x").essBulk()).isNaN();
    assertThat(failures(diagnosis)).containsExactly(Check.CONSTANT);
  }

  @Test
  void aConstantBesideAHealthyVariablePasses() {
    double[] fixed = new double[4000];
    Arrays.fill(fixed, 0.1);
    Diagnosis diagnosis = Diagnosis.of(healthy().add("c", fixed).build());
    assertThat(diagnosis.passed()).isTrue();
    assertThat(diagnosis.details()).singleElement().asString().startsWith("c is constant");
  }

  @Test
  void namesAStuckChain() {
    double[][] chains = Reference.normal(2, 4, 1000);
    Arrays.fill(chains[2], 0);
    Diagnosis diagnosis = Diagnosis.of(healthy().add("theta", chains).build());
    assertThat(diagnosis.passed()).isFalse();
    assertThat(diagnosis.details().get(0)).contains("chain 3 (theta)");
  }

  @Test
  void aRareEventThatOneChainMissesIsNotStuck() {
    double[] event = new double[4000];
    event[10] = 1;
    event[1700] = 1;
    assertThat(failures(Diagnosis.of(healthy().add("event", event).build()))).isEmpty();
  }

  @Test
  void chainsStuckInDifferentPlacesFail() {
    double[][] chains = {{1, 1, 1, 1, 1, 1}, {2, 2, 2, 2, 2, 2}};
    assertThat(failures(Diagnosis.of(Draws.builder(2, 6).add("x", chains).build())))
        .contains(Check.STUCK);
  }

  @Test
  void summarisesVeryShortChainsAndSaysWhyItCannotJudge() {
    for (int length = 1; length <= 5; length++) {
      Diagnosis diagnosis =
          Diagnosis.of(Draws.builder(2, length).add("x", Reference.normal(3, 2, length)).build());
      assertThat(diagnosis.summary("x").mean()).isFinite();
      assertThat(diagnosis.summary("x").essBulk()).isNaN();
      assertThat(failures(diagnosis)).containsExactly(Check.TOO_SHORT);
    }
  }

  @Test
  void neverPassesNanOrInfinity() {
    double[][] nan = Reference.normal(4, 4, 1000);
    double[][] infinite = Reference.normal(5, 4, 1000);
    nan[0][2] = Double.NaN;
    infinite[3][9] = Double.POSITIVE_INFINITY;
    Diagnosis diagnosis = Diagnosis.of(healthy().add("a", nan).add("b", infinite).build());
    assertThat(failures(diagnosis)).containsExactly(Check.NOT_FINITE);
    assertThat(diagnosis.details().get(0))
        .contains("a (NaN, first at chain 1, draw 3)", "b (infinite, first at chain 4, draw 10)");
    assertThat(diagnosis.summary("b").rhat()).isNaN();
  }

  @Test
  void reportsAnyDivergenceAndFailsAboveOneInAThousand() {
    Diagnosis four = Diagnosis.of(healthy().add(Draws.DIVERGENT, first(4, 1)).build());
    assertThat(four.passed()).isTrue();
    assertThat(four.details().get(0)).startsWith("4 of 4000");
    Diagnosis five = Diagnosis.of(healthy().add(Draws.DIVERGENT, first(5, 1)).build());
    assertThat(failures(five)).containsExactly(Check.DIVERGENCES);
    assertThat(five.details().get(0)).contains("--target-acceptance");
  }

  @Test
  void judgesTreeDepthAgainstTheSamplersOwnLimit() {
    Draws draws = healthy().add(Draws.TREE_DEPTH, first(1000, 10)).build();
    assertThat(Diagnosis.of(draws).details().get(0)).contains("--max-depth 12");
    assertThat(Diagnosis.of(draws, Thresholds.standard(), 12, 1).findings()).isEmpty();
  }

  @Test
  void namesTheChainWhoseEnergyWanders() {
    double[][] energy = Reference.normal(6, 4, 1000);
    Arrays.parallelPrefix(energy[1], Double::sum);
    Diagnosis diagnosis = Diagnosis.of(healthy().add(Draws.ENERGY, energy).build());
    assertThat(failures(diagnosis)).containsExactly(Check.EBFMI);
    assertThat(diagnosis.details().get(0)).contains("chain 2").doesNotContain("chain 1");
  }

  private static Draws.Builder healthy() {
    return Draws.builder(4, 1000).add("mu", Reference.normal(1, 4, 1000));
  }

  private static double[] first(int count, double value) {
    double[] column = new double[4000];
    Arrays.fill(column, 0, count, value);
    return column;
  }

  private static List<Check> failures(Diagnosis diagnosis) {
    return diagnosis.findings().stream().filter(Finding::failed).map(Finding::check).toList();
  }
}
