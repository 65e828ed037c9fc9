package dev.fragilis.internal.risk.retrofit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The sets of retrofits that could fill a year of a schedule within some distance of the bound.
 *
 * <p>Where a year pays for only a few bridges, a programme that picks one such set for each year
 * relaxes far less than one that may take part of a bridge, and is proved in a few nodes.
 */
final class Bundles {
  private static final int MOST_VISITS = 1_000_000;

  private final Scheduling problem;
  private final YearPrices prices;
  private final double slack;
  private final int most;
  private final List<List<Choice>> found = new ArrayList<>();
  private int visits;

  private Bundles(Scheduling problem, YearPrices prices, double slack, int most) {
    this.problem = problem;
    this.prices = prices;
    this.slack = slack;
    this.most = most;
  }

  /** Returns every such set of the open choices, or nothing if there are more than so many. */
  static Optional<List<List<Choice>>> of(
      Scheduling problem, YearPrices prices, List<Choice> open, double slack, int most) {
    var bundles = new Bundles(problem, prices, slack, most);
    for (List<Choice> ofYear :
        open.stream()
            .collect(Collectors.groupingBy(Choice::year, TreeMap::new, Collectors.toList()))
            .values()) {
      bundles.extend(ofYear, 0, new ArrayList<>(), 0, 0);
    }
    return bundles.tooMany() ? Optional.empty() : Optional.of(bundles.found);
  }

  private boolean tooMany() {
    return found.size() > most || visits > MOST_VISITS;
  }

  /** A set falls short of the bound by its regrets, and by the worth of what it leaves unused. */
  private void extend(
      List<Choice> ofYear, int from, List<Choice> taken, double spent, double regret) {
    int year = ofYear.get(0).year();
    if (!taken.isEmpty() && regret + prices.unused(year, spent, taken.size()) <= slack) {
      found.add(List.copyOf(taken));
    }
    for (int i = from;
        i < ofYear.size() && taken.size() < problem.counts[year] && !tooMany();
        i++) {
      visits++;
      Choice next = ofYear.get(i);
      double cost = problem.costs[next.bridge()];
      if (spent + cost <= problem.budgets[year] && regret + next.regret() <= slack) {
        taken.add(next);
        extend(ofYear, i + 1, taken, spent + cost, regret + next.regret());
        taken.remove(taken.size() - 1);
      }
    }
  }
}
