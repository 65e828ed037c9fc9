package dev.fragilis.internal.risk.retrofit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The choice of a year for each retrofit, within a count and a budget for each year. */
public final class Scheduling {
  /** Lets costs such as 0.1 and 0.2 fill a budget of 0.3. */
  private static final double ROUNDING = 1e-12;

  final double[][] dlcc;
  final double[] costs;
  final int[] counts;
  final double[] budgets;

  /**
   * The best schedule found.
   *
   * @param bound a total that no schedule exceeds: the schedule's own if it is proved optimal
   */
  public record Optimum(Schedule schedule, double bound) {
    public boolean proved() {
      return bound <= schedule.total();
    }

    /** Returns how far the total may fall short of the best, as a share of the bound. */
    public double gap() {
      return proved() ? 0 : 1 - schedule.total() / bound;
    }
  }

  /**
   * States the problem.
   *
   * @param dlcc what each retrofit gains, as [bridge][year]
   * @param costs what each takes from its year's budget
   * @param counts the most retrofits in each year
   * @param budgets the most spent in each year, infinite where there is no limit
   */
  public Scheduling(double[][] dlcc, double[] costs, int[] counts, double[] budgets) {
    this.dlcc = dlcc;
    this.costs = costs.clone();
    this.counts = Arrays.stream(counts).map(count -> Math.min(count, costs.length)).toArray();
    this.budgets = Arrays.stream(budgets).map(budget -> budget * (1 + ROUNDING)).toArray();
  }

  /** Returns the paper's schedule: each year takes the largest positive DLCC left that fits. */
  public Schedule yearly() {
    Draft draft = new Draft();
    for (int y = 0; y < counts.length; y++) {
      int year = y;
      IntStream.range(0, costs.length)
          .filter(bridge -> dlcc[bridge][year] > 0)
          .boxed()
          .sorted(Comparator.comparingDouble(bridge -> -dlcc[bridge][year]))
          .forEachOrdered(bridge -> draft.offer(bridge, year));
    }
    return draft.schedule();
  }

  /** Returns the schedule with the largest total, or the best found with a bound on the rest. */
  public Optimum optimal() {
    if (Arrays.stream(budgets).allMatch(Double::isInfinite)) {
      Schedule best =
          yearly().orBetter(new Schedule(new YearAssignment(dlcc, counts).solve(), dlcc));
      return new Optimum(best, best.total());
    }
    return new BudgetProgramme(this).solve();
  }

  /** Whether a retrofit gains anything in a year, and would fit if it were the only one. */
  boolean isCandidate(int bridge, int year) {
    return dlcc[bridge][year] > 0 && counts[year] > 0 && costs[bridge] <= budgets[year];
  }

  /** A schedule in the making, which never breaks a limit. */
  final class Draft {
    final int[] slotsLeft = counts.clone();
    final double[] moneyLeft = budgets.clone();
    private final int[] years = new int[costs.length];

    Draft() {
      Arrays.fill(years, Schedule.NEVER);
    }

    /** Takes a retrofit if the bridge has none yet and the year has room. */
    void offer(int bridge, int year) {
      if (years[bridge] == Schedule.NEVER
          && slotsLeft[year] > 0
          && costs[bridge] <= moneyLeft[year]) {
        years[bridge] = year;
        slotsLeft[year]--;
        moneyLeft[year] -= costs[bridge];
      }
    }

    Schedule schedule() {
      return new Schedule(years, dlcc);
    }
  }
}
