package dev.fragilis.internal.risk.retrofit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fragilis.internal.math.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class SchedulingTest {
  private static final double NO_BUDGET = Double.POSITIVE_INFINITY;

  @Test
  void theYearlyRuleIsGreedyAndTheOptimumIsNot() {
    double[][] dlcc = {{10, 9}, {8, 1}, {-1, 0}};
    var problem =
        new Scheduling(dlcc, new double[3], new int[] {1, 1}, new double[] {NO_BUDGET, NO_BUDGET});
    assertThat(problem.yearly().total()).isEqualTo(11);
    assertThat(problem.optimal().schedule().total()).isEqualTo(17);
    assertThat(problem.optimal().schedule().includes(2)).isFalse();
  }

  @Property(tries = 200, seed = "1")
  void aCountEqualsBruteForce(@ForAll long seed) {
    check(random(seed, 7, 3, true, false));
  }

  @Property(tries = 150, seed = "2")
  void aBudgetEqualsBruteForce(@ForAll long seed, @ForAll boolean counted) {
    check(random(seed, 7, 3, counted, true));
  }

  @Test
  void decimalCostsFillABudgetExactly() {
    var problem =
        new Scheduling(
            new double[][] {{1}, {1}}, new double[] {0.1, 0.2}, new int[] {9}, new double[] {0.3});
    assertThat(problem.yearly().total()).isEqualTo(2);
    assertThat(problem.optimal().schedule().total()).isEqualTo(2);
  }

  @Test
  void eighteenBridgesOverTwentyYearsAreProvedUnderATightBudget() {
    Scheduling drawn = random(120, 18, 20, false, true);
    var problem =
        new Scheduling(
            drawn.dlcc,
            drawn.costs,
            drawn.counts,
            DoubleStream.generate(() -> 120).limit(20).toArray());
    Scheduling.Optimum optimum = problem.optimal();
    assertThat(optimum.proved()).isTrue();
    assertThat(optimum.schedule().total()).isGreaterThan(problem.yearly().total());
  }

  @Test
  void aLargeBudgetProblemStatesAnHonestGap() {
    // With equal costs a budget is a count, whose optimum is known exactly.
    double[][] dlcc = random(3, 300, 6, false, false).dlcc;
    double[] ones = DoubleStream.generate(() -> 1).limit(300).toArray();
    int[] ten = {10, 10, 10, 10, 10, 10};
    double[] none = DoubleStream.generate(() -> NO_BUDGET).limit(6).toArray();
    double exact = new Scheduling(dlcc, ones, ten, none).optimal().schedule().total();
    double[] budgets = DoubleStream.generate(() -> 10.5).limit(6).toArray();
    int[] uncounted = IntStream.generate(() -> 300).limit(6).toArray();
    Scheduling.Optimum found = new Scheduling(dlcc, ones, uncounted, budgets).optimal();
    assertThat(found.schedule().total()).isBetween(0.99 * exact, exact + 1e-9);
    assertThat(found.bound()).isGreaterThanOrEqualTo(exact - 1e-9);
    assertThat(found.gap()).isLessThan(0.06);
  }

  private static void check(Scheduling problem) {
    Scheduling.Optimum optimum = problem.optimal();
    double best = bruteForce(problem, 0, problem.counts.clone(), problem.budgets.clone());
    assertThat(optimum.schedule().total()).isCloseTo(best, within(1e-7));
    assertThat(optimum.proved()).isTrue();
    for (Schedule schedule : List.of(optimum.schedule(), problem.yearly())) {
      for (int y = 0; y < problem.counts.length; y++) {
        int year = y + 1;
        int[] taken =
            IntStream.range(0, problem.costs.length)
                .filter(b -> schedule.year(b) == year)
                .toArray();
        assertThat(taken.length).isLessThanOrEqualTo(problem.counts[y]);
        assertThat(Arrays.stream(taken).mapToDouble(b -> problem.costs[b]).sum())
            .isLessThanOrEqualTo(problem.budgets[y]);
      }
    }
  }

  private static double bruteForce(Scheduling problem, int bridge, int[] slots, double[] money) {
    if (bridge == problem.costs.length) {
      return 0;
    }
    double best = bruteForce(problem, bridge + 1, slots, money);
    for (int year = 0; year < slots.length; year++) {
      if (slots[year] > 0 && money[year] >= problem.costs[bridge]) {
        int[] fewer = slots.clone();
        double[] less = money.clone();
        fewer[year]--;
        less[year] -= problem.costs[bridge];
        best =
            Math.max(
                best, problem.dlcc[bridge][year] + bruteForce(problem, bridge + 1, fewer, less));
      }
    }
    return best;
  }

  static Scheduling random(long seed, int bridges, int years, boolean counted, boolean budgeted) {
    UniformRandomProvider random = RandomStreams.of(seed, "schedule", 0);
    double[] costs = random.doubles(bridges, 10, 100).toArray();
    double[][] dlcc = new double[bridges][years];
    for (int bridge = 0; bridge < bridges; bridge++) {
      double avoided = random.nextDouble(400);
      for (int year = 0; year < years; year++) {
        dlcc[bridge][year] =
            avoided * (years - year * random.nextDouble(0.8, 1)) / years - costs[bridge];
      }
    }
    return new Scheduling(
        dlcc,
        costs,
        IntStream.generate(() -> counted ? random.nextInt(4) : bridges).limit(years).toArray(),
        DoubleStream.generate(() -> budgeted ? random.nextDouble(160) : NO_BUDGET)
            .limit(years)
            .toArray());
  }
}
