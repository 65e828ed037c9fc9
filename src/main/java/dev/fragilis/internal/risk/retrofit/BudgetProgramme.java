package dev.fragilis.internal.risk.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The integer programme of a schedule with yearly budgets, solved by ojAlgo's branch and bound.
 *
 * <p>Prices on the years give a bound and a first schedule, which the solver improves two years at
 * a time. The prices then rule out the choices that no better schedule can hold. If few are left,
 * the solver takes them all and may prove its answer. Its work is limited by steps and not by time,
 * so the answer does not depend on the machine.
 */
final class BudgetProgramme {
  private static final int MOST_CHOICES = 400;
  private static final int CHOICE_STEPS = 10_000;
  private static final int MOST_BUNDLES = 5000;
  private static final int BUNDLE_STEPS = 500;
  private static final int WINDOW_CHOICES = 80;
  private static final int WINDOW_STEPS = 500;
  private static final double TOLERANCE = 1e-9;

  private final Scheduling problem;
  private final YearPrices prices;
  private final List<Choice> choices = new ArrayList<>();
  private Schedule best;

  BudgetProgramme(Scheduling problem) {
    this.problem = problem;
    best = problem.yearly();
    prices = new YearPrices(problem, best.total());
    for (int bridge = 0; bridge < problem.costs.length; bridge++) {
      double bestProfit = prices.bestProfit(bridge);
      for (int year = 0; year < problem.counts.length; year++) {
        if (problem.isCandidate(bridge, year)) {
          choices.add(new Choice(bridge, year, bestProfit - prices.profit(bridge, year)));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(Choice::regret).thenComparingDouble(c -> -gain(c)));
  }

  Scheduling.Optimum solve() {
    keep(problem.new Draft());
    for (int year = 0; year < problem.counts.length && !meetsBound(); year++) {
      improveAround(year);
    }
    boolean proved = meetsBound() || searchAll() || meetsBound();
    return new Scheduling.Optimum(best, proved ? best.total() : prices.bound());
  }

  /** Solves the whole problem if it is small enough, and returns whether the answer is proved. */
  private boolean searchAll() {
    double slack = prices.bound() * (1 + TOLERANCE) - best.total();
    List<Choice> open = choices.stream().filter(choice -> choice.regret() <= slack).toList();
    if (open.size() > MOST_BUNDLES) {
      return false;
    }
    Optional<List<List<Choice>>> bundles = Bundles.of(problem, prices, open, slack, MOST_BUNDLES);
    Scheduling.Draft draft = problem.new Draft();
    return bundles.isPresent()
        ? search(draft, Packing.ofBundles(problem, bundles.get(), BUNDLE_STEPS))
        : open.size() <= MOST_CHOICES
            && search(draft, Packing.ofChoices(problem, draft, open, CHOICE_STEPS));
  }

  private boolean meetsBound() {
    return prices.bound() <= best.total() * (1 + TOLERANCE);
  }

  /** Frees the bridges that come nearest to wanting another of this year, the next, and none. */
  private void improveAround(int year) {
    Map<Integer, List<Choice>> free = new HashMap<>();
    for (Choice choice : choices) {
      int now = best.year(choice.bridge()) - 1;
      boolean inWindow = choice.year() == year || choice.year() == year + 1;
      if (inWindow && (now == year || now == year + 1 || now == Schedule.NEVER)) {
        free.computeIfAbsent(choice.bridge(), bridge -> new ArrayList<>()).add(choice);
      }
    }
    List<Choice> window =
        free.values().stream()
            .sorted(
                Comparator.comparingDouble(this::cheapestChange)
                    .thenComparing(own -> own.get(0).bridge()))
            .limit(WINDOW_CHOICES / 2)
            .flatMap(List::stream)
            .toList();
    Set<Integer> freed = window.stream().map(Choice::bridge).collect(Collectors.toSet());
    Scheduling.Draft rest = problem.new Draft();
    IntStream.range(0, problem.costs.length)
        .filter(bridge -> best.includes(bridge) && !freed.contains(bridge))
        .forEachOrdered(bridge -> rest.offer(bridge, best.year(bridge) - 1));
    search(rest, Packing.ofChoices(problem, rest, window, WINDOW_STEPS));
  }

  private double cheapestChange(List<Choice> own) {
    int bridge = own.get(0).bridge();
    return own.stream()
        .filter(choice -> choice.year() != best.year(bridge) - 1)
        .mapToDouble(Choice::regret)
        .reduce(best.includes(bridge) ? prices.bestProfit(bridge) : Double.MAX_VALUE, Math::min);
  }

  /** Completes a draft by a programme, and returns whether that was proved the best way. */
  private boolean search(Scheduling.Draft draft, Packing programme) {
    Packing.Answer answer = programme.solve();
    answer.taken().forEach(choice -> draft.offer(choice.bridge(), choice.year()));
    Schedule found = draft.schedule();
    keep(draft);
    // The solver's tolerances may let in a retrofit that does not quite fit; that proves nothing.
    return answer.optimal()
        && answer.taken().stream().allMatch(choice -> found.includes(choice.bridge()))
        && found.total() >= best.total() * (1 - TOLERANCE);
  }

  /** Fills what room a draft has left, and keeps it if it is the best so far. */
  private void keep(Scheduling.Draft draft) {
    choices.forEach(choice -> draft.offer(choice.bridge(), choice.year()));
    best = best.orBetter(draft.schedule());
  }

  private double gain(Choice choice) {
    return problem.dlcc[choice.bridge()][choice.year()];
  }
}
