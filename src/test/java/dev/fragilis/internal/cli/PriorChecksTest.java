package dev.fragilis.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.table.Table;
import java.nio.file.Path;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four observations of mean 2 and standard deviation 2 give a likelihood of normal(2, 1). */
class PriorChecksTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void writeModel() {
    bench = new Bench(folder).write("y.csv", "y,g\n1,a\n1,a\n2,b\n4,c\n");
    bench.write("m.yaml", "data: y.csv\nmodel: |\n  mu ~ normal(0, 1)\n  y ~ normal(mu, 2)\n");
  }

  @Test
  void sensitivityAgreesWithTheConjugateNormal() {
    bench.write("flat.yaml", "mu: normal(0, 100)\n");
    assertThat(bench.run(0, "prior sensitivity @m.yaml @flat.yaml --draws 10000 --out @s"))
        .contains("Possible prior-data conflict", "The choice among these priors matters");
    // With powers a and b the mean is 2 b / (a + b), whose slopes in log2 are -/+ ln 2 / 2.
    assertThat(bench.cell("s/sensitivity.csv", "mu", "prior_shift"))
        .isCloseTo(-Math.log(2) / 2, within(0.02));
    assertThat(bench.cell("s/sensitivity.csv", "mu", "likelihood_shift"))
        .isCloseTo(Math.log(2) / 2, within(0.02));
    assertThat(bench.table("s/priors.csv").column("mean").numbers())
        .containsExactly(new double[] {1, 2}, within(0.03));
  }

  @Test
  void tellsAWeakPriorFromADominantOne() {
    bench.fit("weak", "y.csv", "model: |\n  mu ~ normal(0, 100)\n  y ~ normal(mu, 2)\n");
    bench.fit("strong", "y.csv", "model: |\n  mu ~ normal(2, 0.1)\n  y ~ normal(mu, 2)\n");
    assertThat(bench.run(0, "prior sensitivity @weak --no-report --out @s"))
        .contains("robust to the prior");
    assertThat(bench.run(0, "prior sensitivity @strong --no-report --out @s"))
        .contains("The prior dominates mu");
  }

  @Test
  void leavesGroupEffectsUnscaledButNotFixedEffects() {
    bench.write(
        "g.yaml",
        "data: y.csv\nmodel: |\n  tau ~ lognormal(-1, 0.2)\n  z[g] ~ normal(0, 1)\n  u[g] ~ normal(0, tau)\n  a[g] ~ normal(0, 1)\n  y ~ normal(a[g] + u[g] + tau * z[g], 2)\n");
    assertThat(bench.run(0, "prior sensitivity @g.yaml --no-report --out @s"))
        .contains("those of tau and a.");
    assertThat(bench.run(2, "prior sensitivity @g.yaml --only tua --out @s")).contains("'tau'");
  }

  @Test
  void thePriorPredictiveMeanHasItsClosedForm() {
    assertThat(bench.run(0, "prior check @m.yaml --draws 20000 --no-report --out @c"))
        .contains("within what the prior expects");
    NormalDistribution mean = NormalDistribution.of(0, Math.sqrt(2));
    assertThat(bench.cell("c/checks.csv", "y", "q95"))
        .isCloseTo(mean.inverseCumulativeProbability(0.95), within(0.08));
    assertThat(bench.cell("c/checks.csv", "y", "tail_probability"))
        .isCloseTo(2 * mean.survivalProbability(2), within(0.016));
  }

  @Test
  void flagsAPriorInTheWrongPlaceOrTooVagueAndRefusesAnImproperOne() {
    String check = "prior check @m.yaml --priors @p.yaml --no-report --out @c";
    bench.write("p.yaml", "mu: normal(-20, 1)\n");
    assertThat(bench.run(0, check)).contains("conflict: the prior finds the mean of y");
    bench.write("p.yaml", "mu: normal(0, 1000)\n");
    assertThat(bench.run(0, check)).contains("very vague");
    bench.write("p.yaml", "mu: flat()\n");
    assertThat(bench.run(2, check)).contains("The prior of mu is improper");
  }

  @Test
  void coversAFamilysProbabilities() {
    String model = Path.of("models/bearing-rupture/model.yaml").toString();
    bench.run(0, "prior check " + model + " --out @c");
    assertThat(folder.resolve("c/plots/prior-curves.png")).isNotEmptyFile();
    // The ratio's prior-predictive is near normal(1.17, 0.192), as sigma varies little.
    double expected =
        NormalDistribution.of(1.17, Math.sqrt(0.01 + 0.163 * 0.163 + 0.0004))
            .cumulativeProbability(1);
    assertThat(bench.cell("c/prior.csv", "P(rupture at 150%)", "mean"))
        .isCloseTo(expected, within(0.015));
    bench.run(0, "prior sensitivity " + model + " --no-report --out @s");
    assertThat(bench.cell("s/sensitivity.csv", "P(rupture at 131%)", "prior")).isGreaterThan(0.05);
  }

  @Test
  void anUpdatedRunRemembersThePosteriorAfterEachBatch() {
    bench.write("second.csv", "y\n3\n3\n3\n3\n").write("third.csv", "y\n0\n1\n2\n1\n");
    bench.run(0, "fit @m.yaml --no-report --out @r1");
    bench.run(0, "update @r1 @second.csv --no-report --out @r2");
    bench.run(0, "update @r2 @third.csv --out @r3");
    Table history = bench.table("r3/history.csv");
    assertThat(history.column("rows_so_far").numbers()).containsExactly(4, 8, 12);
    assertThat(history.column("mean").numbers())
        .containsExactly(new double[] {1, 5 / 3.0, 1.5}, within(0.07));
    assertThat(history.column("mean").number(0))
        .isEqualTo(bench.cell("r1/summary.csv", "mu", "mean"));
    assertThat(folder.resolve("r3/plots/history.png")).isNotEmptyFile();
  }
}
