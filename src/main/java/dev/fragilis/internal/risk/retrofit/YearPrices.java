package dev.fragilis.internal.risk.retrofit;

import java.util.Arrays;

/**
 * The Lagrangian relaxation of a schedule's limits: a price on each year's money and slots.
 *
 * <p>Whatever the prices, no schedule gains more than the limits are worth at those prices, plus
 * each bridge's best profit after paying them. Subgradient steps bring that bound down.
 */
final class YearPrices {
  private static final int STEPS = 1500;
  private static final int PATIENCE = 25;

  private final Scheduling problem;
  private final int years;

  /** The worth of each year's whole budget, and then of all its slots. */
  private double[] worth;

  private final double[] moneyUnit;
  private final double[] slotUnit;
  private double bound = Double.POSITIVE_INFINITY;

  /** Finds good prices, given the total of a known schedule. */
  YearPrices(Scheduling problem, double known) {
    this.problem = problem;
    years = problem.counts.length;
    moneyUnit = Arrays.stream(problem.budgets).map(budget -> budget > 0 ? 1 / budget : 0).toArray();
    slotUnit =
        Arrays.stream(problem.counts).mapToDouble(count -> 1.0 / Math.max(1, count)).toArray();
    worth = new double[2 * years];
    double[] best = worth.clone();
    double stride = 1;
    int idle = 0;
    for (int step = 0; step < STEPS && stride > 1e-5; step++) {
      double[] excess = new double[worth.length];
      double value = evaluate(excess);
      if (value < bound) {
        bound = value;
        best = worth.clone();
        idle = 0;
      } else if (++idle % PATIENCE == 0) {
        stride /= 2;
      }
      move(excess, stride * (value - known));
    }
    worth = best;
  }

  double bound() {
    return bound;
  }

  /** Returns what a retrofit gains after paying for its share of a year. */
  double profit(int bridge, int year) {
    return problem.dlcc[bridge][year]
        - worth[year] * moneyUnit[year] * problem.costs[bridge]
        - worth[years + year] * slotUnit[year];
  }

  /** Returns the worth of the money and slots that a year is left with. */
  double unused(int year, double spent, int taken) {
    return worth[year] * (1 - moneyUnit[year] * spent)
        + worth[years + year] * (1 - slotUnit[year] * taken);
  }

  /** Returns the year of a bridge's best positive profit, or {@link Schedule#NEVER}. */
  int bestYear(int bridge) {
    int best = Schedule.NEVER;
    double most = 0;
    for (int year = 0; year < years; year++) {
      double profit = profit(bridge, year);
      if (profit > most && problem.isCandidate(bridge, year)) {
        most = profit;
        best = year;
      }
    }
    return best;
  }

  /** Returns a bridge's best profit, which is 0 if it is best left alone. */
  double bestProfit(int bridge) {
    int year = bestYear(bridge);
    return year == Schedule.NEVER ? 0 : profit(bridge, year);
  }

  /** Returns the bound at the present prices, and fills in by what share each limit is broken. */
  private double evaluate(double[] excess) {
    Arrays.fill(excess, -1);
    double value = Arrays.stream(worth).sum();
    for (int bridge = 0; bridge < problem.costs.length; bridge++) {
      int year = bestYear(bridge);
      if (year != Schedule.NEVER) {
        value += profit(bridge, year);
        excess[year] += moneyUnit[year] * problem.costs[bridge];
        excess[years + year] += slotUnit[year];
      }
    }
    return value;
  }

  /** Polyak's step, along the limits that have a price or are broken. */
  private void move(double[] excess, double fall) {
    double squares = 0;
    for (int i = 0; i < excess.length; i++) {
      squares += worth[i] > 0 || excess[i] > 0 ? excess[i] * excess[i] : 0;
    }
    for (int i = 0; squares > 0 && i < excess.length; i++) {
      worth[i] = Math.max(0, worth[i] + fall * excess[i] / squares);
    }
  }
}
