package dev.fragilis.internal.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fragilis.internal.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class PlanTest {
  /** Prior precision 1 and four observations of precision 1/4 give a posterior precision of 2. */
  private static final Run MEAN =
      SmallModels.fit(
          SmallModels.setUp(
              "model: |\n  mu ~ normal(0, 1)\n  y ~ normal(mu, s)",
              SmallModels.table("y,s", "1,2", "-1,2", "2,2", "-2,2")),
          2500);

  private static final Context CONTEXT = Context.defaults().withThreads(1);

  private static Briefing plan(
      int tests, Optional<Table> rows, OptionalDouble limit, Context context) {
    return new Plan(MEAN, tests, List.of(), Optional.empty(), List.of("mu"), rows, limit, 200)
        .brief(context);
  }

  private static double[] column(Briefing briefing, String header) {
    return briefing.tables().get("plan").table("plan").column(header).numbers();
  }

  @Test
  void agreesWithTheConjugateNormal() {
    Briefing briefing = plan(30, Optional.empty(), OptionalDouble.empty(), CONTEXT);
    for (int n = 0; n <= 30; n++) {
      double sd = 1 / Math.sqrt(2 + n / 4.0);
      // The run's own deviation has a Monte Carlo error of about 1%.
      assertThat(column(briefing, "sd")[n]).isCloseTo(sd, withinPercentage(3));
      assertThat(column(briefing, "width_90")[n]).isCloseTo(2 * 1.644854 * sd, withinPercentage(3));
    }
    assertThat(briefing.text().replace('\n', ' ')).containsPattern("Halving it takes 2[3-6]\\.");
  }

  @Test
  void plannedRowsComeInTheirOrder() {
    double[] sd =
        column(
            plan(
                2,
                Optional.of(SmallModels.table("s", "100", "0.5")),
                OptionalDouble.empty(),
                CONTEXT),
            "sd");
    assertThat(sd[1]).isCloseTo(sd[0], withinPercentage(0.1));
    assertThat(sd[2]).isCloseTo(1 / Math.sqrt(6), withinPercentage(3));
  }

  @Test
  void aRigThatStopsEarlyTeachesLess() {
    // A test censored at its mean keeps 1/2 + 1/pi of its information.
    double[] halfStopped = column(plan(16, Optional.empty(), OptionalDouble.of(0), CONTEXT), "sd");
    assertThat(halfStopped[16])
        .isCloseTo(1 / Math.sqrt(2 + 4 * (0.5 + 1 / Math.PI)), withinPercentage(3));
    Briefing allStopped = plan(5, Optional.empty(), OptionalDouble.of(-20), CONTEXT);
    assertThat(column(allStopped, "narrowing")[5]).isCloseTo(0, within(1e-6));
  }

  @Test
  void stopsWhereTooFewDrawsRemain() {
    Briefing briefing =
        plan(
            3, Optional.of(SmallModels.table("s", "1", "0.0001")), OptionalDouble.empty(), CONTEXT);
    assertThat(column(briefing, "tests")).containsExactly(0, 1);
    assertThat(briefing.text()).contains("stops at 1 test");
  }

  @Test
  void doesNotDependOnThreads() {
    assertThat(
            column(plan(2, Optional.empty(), OptionalDouble.empty(), CONTEXT.withThreads(3)), "sd"))
        .isEqualTo(column(plan(2, Optional.empty(), OptionalDouble.empty(), CONTEXT), "sd"));
  }
}
