package dev.fragilis.internal.risk.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.Shaking;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  private static final HazardCurve ANNUAL =
      HazardCurve.of(new double[] {0.05, 0.5, 5}, new double[] {0.3, 0.01, 1e-5});
  private static final HazardCurve PER_EVENT =
      HazardCurve.of(new double[] {0.1, 2}, new double[] {1, 0.01});
  private static final Recurrence RENEWAL = new BrownianPassageTime(40, 0.3, 30);
  private static final SiteHazard SITE =
      new SiteHazard(
          "",
          List.of(HazardSource.background("", ANNUAL), new HazardSource("", RENEWAL, PER_EVENT)));
  private static final YearlyChain CHAIN = YearlyChain.ofDrops(0.05, 0.1);
  private static final List<Double> CAPACITY = List.of(1.0, 0.8, 0.5);
  private static final int YEARS = 8;
  private static final int AGE = 12;

  private static Bridge bridge(double cost, double... medians) {
    List<DamageCurve> before =
        Arrays.stream(medians).<DamageCurve>mapToObj(m -> new LognormalCurve(m, 0.4)).toList();
    var after = new Bridge.Phase(List.of(new LognormalCurve(0.9, 0.4)), 120);
    return new Bridge(
        "", SITE, AGE, cost, List.of(new Bridge.Element("", new Bridge.Phase(before, 100), after)));
  }

  /** The definition, with medians scaled and nothing shared. */
  private static double damage(double median, int year, int age) {
    double probability = 0;
    for (int level = 0; level < 3; level++) {
      var curve = new LognormalCurve(median * CAPACITY.get(level), 0.4);
      double rate =
          Shaking.of(ANNUAL, new double[0]).integrate(curve::at)
              + RENEWAL.eventsInYear(year)
                  * Shaking.of(PER_EVENT, new double[0]).integrate(curve::at);
      probability += CHAIN.byAge(age)[age][level] * (1 - Math.exp(-rate));
    }
    return probability;
  }

  private static Appraisal appraise(Costing costing, boolean reset) {
    var deterioration = new Deterioration(List.of(CHAIN), CAPACITY, reset);
    return new Portfolio(List.of(bridge(10, 0.4)), deterioration, costing, 1, Progress.NONE)
        .appraisals()
        .get(0);
  }

  @Test
  void dlccFollowsItsDefinitionWithAndWithoutAReset() {
    for (boolean reset : new boolean[] {false, true}) {
      Appraisal appraisal = appraise(new Costing(YEARS, 0.03, 2, Costing.Formula.ANNUAL), reset);
      for (int start = 1; start <= YEARS; start++) {
        double expected = -10 * Math.pow(1.03, 1 - start);
        for (int t = start; t <= YEARS; t++) {
          double after = damage(0.9, t, reset ? t - start : AGE + t - 1);
          expected += 2 * (100 * damage(0.4, t, AGE + t - 1) - 120 * after) * Math.pow(1.03, 1 - t);
        }
        assertThat(appraisal.years().get(start - 1).dlcc().mean())
            .isCloseTo(expected, within(1e-7));
      }
    }
  }

  @Test
  void equationFiveIsAsPrinted() {
    Appraisal appraisal = appraise(new Costing(YEARS, 0, 1, Costing.Formula.EQ5), false);
    for (int start = 1; start <= YEARS; start++) {
      double before = over(0.4, 1, start - 1);
      double after = over(0.9, start, YEARS);
      double with = before * (1 - after) * 100 + 10 + after * (1 - before) * 120;
      assertThat(appraisal.years().get(start - 1).dlcc().mean())
          .isCloseTo(100 * over(0.4, 1, YEARS) - with, within(1e-7));
    }
  }

  private static double over(double median, int from, int to) {
    return 1
        - IntStream.rangeClosed(from, to)
            .mapToDouble(t -> 1 - damage(median, t, AGE + t - 1))
            .reduce(1, (a, b) -> a * b);
  }

  @Test
  void drawsGiveTheProbabilitiesOfComingFirstAndOfPayingOff() {
    List<Bridge> bridges = List.of(bridge(1, 0.2, 0.9, 0.9, 0.9), bridge(1, 0.4), bridge(1, 0.4));
    var portfolio =
        new Portfolio(
            bridges,
            Deterioration.NONE,
            new Costing(YEARS, 0, 1, Costing.Formula.ANNUAL),
            2,
            Progress.NONE);
    assertThat(portfolio.standings())
        .extracting(Portfolio.Standing::first)
        .containsExactly(0.25, 0.375, 0.375);
    assertThat(portfolio.standings().get(0).rank().mean()).isEqualTo((1 + 3 + 3 + 3) / 4.0);
    assertThat(portfolio.appraisals().get(0).years().get(0).paysOff()).isEqualTo(0.25);
  }

  @Test
  void theAsBuiltFiguresAreThoseOfNoDeterioration() {
    var costing = new Costing(YEARS, 0.02, 3, Costing.Formula.ANNUAL);
    double[][] none =
        new Portfolio(List.of(bridge(10, 0.4)), Deterioration.NONE, costing, 1, Progress.NONE)
            .expected(3, true);
    assertThat(appraise(costing, false).years().get(2).dlccWith(3, false))
        .isCloseTo(none[0][2], within(1e-12));
  }
}
