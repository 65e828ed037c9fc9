package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.retrofit.Appraisal;
import dev.fragilis.internal.risk.retrofit.Portfolio;
import dev.fragilis.internal.risk.retrofit.Schedule;
import dev.fragilis.internal.risk.retrofit.Scheduling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that a retrofit study finds.
 *
 * @param order that under the study's own assumptions
 * @param alternatives those under each multiplier, with deterioration if there is any and without
 */
record Priorities(
    Portfolio portfolio,
    List<Appraisal> appraisals,
    List<Portfolio.Standing> standings,
    Order order,
    List<Order> alternatives,
    Plan yearly,
    Plan optimal,
    Scheduling.Optimum optimum) {

  /** A method's schedule, and its total DLCC over the draws. */
  record Plan(String method, Schedule schedule, Estimate total) {}

  static Priorities of(
      Portfolio portfolio,
      Limits limits,
      double multiplier,
      double[] multipliers,
      boolean ageing,
      int threads) {
    Order order = Order.of(portfolio, limits, multiplier, ageing);
    List<Order> alternatives = new ArrayList<>();
    for (boolean deterioration : ageing ? List.of(true, false) : List.of(false)) {
      Arrays.stream(multipliers)
          .forEach(other -> alternatives.add(Order.of(portfolio, limits, other, deterioration)));
    }
    Scheduling.Optimum optimum = limits.on(portfolio, multiplier, ageing).optimal();
    List<Estimate> totals = portfolio.totals(List.of(order.yearly(), optimum.schedule()), threads);
    return new Priorities(
        portfolio,
        portfolio.appraisals(),
        portfolio.standings(),
        order,
        alternatives,
        new Plan("yearly", order.yearly(), totals.get(0)),
        new Plan("optimal", optimum.schedule(), totals.get(1)),
        optimum);
  }

  String name(int bridge) {
    return appraisals.get(bridge).bridge().name();
  }

  /** Returns the figures of a retrofit in a year, counted from 1. */
  Appraisal.Year in(int year, int bridge) {
    return appraisals.get(bridge).years().get(year - 1);
  }

  boolean uncertain() {
    return portfolio.draws() > 1;
  }

  /** Returns the order with no deterioration, under the study's own multiplier. */
  Order asBuilt() {
    return alternatives.stream()
        .filter(
            other -> !other.deterioration() && other.socialMultiplier() == order.socialMultiplier())
        .findFirst()
        .orElseThrow();
  }

  /** Returns the orders under each multiplier, with the study's own deterioration. */
  List<Order> byMultiplier() {
    return alternatives.stream()
        .filter(other -> other.deterioration() == order.deterioration())
        .toList();
  }

  /** Returns the bridges of a schedule by year, and within a year by DLCC. */
  List<Integer> scheduled(Schedule schedule) {
    return IntStream.range(0, appraisals.size())
        .filter(schedule::includes)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(schedule::year)
                .thenComparingDouble(bridge -> -in(schedule.year(bridge), bridge).dlcc().mean()))
        .toList();
  }
}
