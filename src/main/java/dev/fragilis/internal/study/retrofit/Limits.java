package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.risk.retrofit.Portfolio;
import dev.fragilis.internal.risk.retrofit.Scheduling;
import dev.fragilis.internal.study.risk.Bands;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How many retrofits each year allows, and how much money. */
final class Limits {
  private final int[] counts;
  private final double[] budgets;

  /**
   * Reads {@code per_year} and {@code budget}; with neither, the limit is the paper's one a year.
   */
  Limits(YamlNode study, int years) {
    double unsaid = study.has("budget") ? Integer.MAX_VALUE : 1;
    counts =
        Arrays.stream(byYear(study, "per_year", years, unsaid, node -> node.integer(0, 1_000_000)))
            .mapToInt(count -> (int) count)
            .toArray();
    budgets =
        byYear(study, "budget", years, Double.POSITIVE_INFINITY, node -> node.between(0, 1e18));
  }

  private static double[] byYear(
      YamlNode study, String key, int years, double unsaid, ToDoubleFunction<YamlNode> value) {
    double[] given =
        study
            .find(key)
            .map(node -> node.list().stream().mapToDouble(value).toArray())
            .orElse(new double[] {unsaid});
    if (given.length != 1 && given.length != years) {
      throw study
          .get(key)
          .refuse(
              "There are " + given.length + " values for " + years + " years.",
              "Give one for all the years, or one for each.");
    }
    return IntStream.range(0, years).mapToDouble(year -> given[year % given.length]).toArray();
  }

  /** Returns the problem of scheduling a portfolio under a multiplier, with or without ageing. */
  Scheduling on(Portfolio portfolio, double socialMultiplier, boolean deterioration) {
    double[] costs =
        Bands.part(portfolio.appraisals(), appraisal -> appraisal.bridge().retrofitCost());
    return new Scheduling(
        portfolio.expected(socialMultiplier, deterioration), costs, counts, budgets);
  }

  double largestBudget() {
    return Arrays.stream(budgets).max().orElseThrow();
  }
}
