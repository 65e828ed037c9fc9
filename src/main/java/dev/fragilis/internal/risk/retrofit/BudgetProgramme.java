package dev.fragilis.internal.risk.retrofit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/**
 * The integer programme of a schedule with yearly budgets, solved by ojAlgo's branch and bound.
 *
 * <p>Prices on the years give a bound, a first schedule, and the choices that no better schedule
 * can hold. If few choices are left, the solver takes them all and may prove its answer. Otherwise
 * it improves the schedule a few years at a time. Its work is limited by nodes and not by time, so
 * the answer does not depend on the machine.
 */
final class BudgetProgramme {
  private static final int MOST_CHOICES = 400;
  private static final int MOST_NODES = 10_000;
  private static final int WINDOW_CHOICES = 80;
  private static final int WINDOW_NODES = 200;
  private static final double TOLERANCE = 1e-9;

  /** Keeps a budget that is filled exactly clear of the solver's rounding. */
  private static final double MARGIN = 1e-6;

  static {
    // Unless this is set, ojAlgo prints a note on hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Scheduling problem;
  private final YearPrices prices;
  private final List<Choice> choices = new ArrayList<>();
  private Schedule best;

  /** A retrofit in a year, and how far taking it lowers the bound. */
  private record Choice(int bridge, int year, double regret) {}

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
    if (open().size() > MOST_CHOICES) {
      for (int year = 0; year < problem.counts.length && !meetsBound(); year++) {
        improveAround(year);
      }
    }
    List<Choice> open = open();
    boolean proved =
        meetsBound()
            || (open.size() <= MOST_CHOICES && search(problem.new Draft(), open, MOST_NODES));
    return new Scheduling.Optimum(best, proved || meetsBound() ? best.total() : prices.bound());
  }

  private boolean meetsBound() {
    return prices.bound() <= best.total() * (1 + TOLERANCE);
  }

  /** The choices that a schedule as good as the best so far could hold. */
  private List<Choice> open() {
    double slack = prices.bound() * (1 + TOLERANCE) - best.total();
    return choices.stream().filter(choice -> choice.regret() <= slack).toList();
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
    search(rest, window, WINDOW_NODES);
  }

  private double cheapestChange(List<Choice> own) {
    int bridge = own.get(0).bridge();
    return own.stream()
        .filter(choice -> choice.year() != best.year(bridge) - 1)
        .mapToDouble(Choice::regret)
        .reduce(best.includes(bridge) ? prices.bestProfit(bridge) : Double.MAX_VALUE, Math::min);
  }

  /** Completes a draft from some choices, and returns whether that was proved the best way. */
  private boolean search(Scheduling.Draft draft, List<Choice> open, int nodes) {
    if (open.isEmpty()) {
      return true;
    }
    Optimisation.Result result = model(draft, open, nodes).maximise();
    if (!result.getState().isFeasible()) {
      return false;
    }
    List<Choice> taken =
        IntStream.range(0, open.size())
            .filter(i -> result.doubleValue(i) > 0.5)
            .mapToObj(open::get)
            .toList();
    taken.forEach(choice -> draft.offer(choice.bridge(), choice.year()));
    Schedule found = draft.schedule();
    keep(draft);
    // The solver's tolerances may let in a retrofit that does not quite fit; that proves nothing.
    return result.getState().isOptimal()
        && taken.stream().allMatch(choice -> found.includes(choice.bridge()))
        && found.total() >= best.total() * (1 - TOLERANCE);
  }

  /** Fills what room a draft has left, and keeps it if it is the best so far. */
  private void keep(Scheduling.Draft draft) {
    choices.forEach(choice -> draft.offer(choice.bridge(), choice.year()));
    best = best.orBetter(draft.schedule());
  }

  private ExpressionsBasedModel model(Scheduling.Draft draft, List<Choice> open, int nodes) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_suffice = nodes;
    // No variable is more than half way between integers, so this turns Gomory cuts off. With
    // them, ojAlgo cuts away feasible schedules in about one small problem in ten.
    var noCuts = new IntegerStrategy.GMICutConfiguration().withFractionality(0.5);
    options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(10))
            .withGMICutConfiguration(noCuts));
    ExpressionsBasedModel model = new ExpressionsBasedModel(options);
    double scale = 1000 / open.stream().mapToDouble(this::gain).max().orElseThrow();
    Map<String, Expression> limits = new HashMap<>();
    for (Choice choice : open) {
      int year = choice.year();
      Variable taken = model.addVariable().binary().weight(gain(choice) * scale);
      limits
          .computeIfAbsent("bridge " + choice.bridge(), name -> model.addExpression(name).upper(1))
          .set(taken, 1);
      if (draft.slotsLeft[year] < open.size()) {
        limits
            .computeIfAbsent(
                "count " + year, name -> model.addExpression(name).upper(draft.slotsLeft[year]))
            .set(taken, 1);
      }
      double budget = problem.budgets[year];
      if (Double.isFinite(budget) && budget > 0) {
        limits
            .computeIfAbsent(
                "budget " + year,
                name -> model.addExpression(name).upper(draft.moneyLeft[year] / budget + MARGIN))
            .set(taken, problem.costs[choice.bridge()] / budget);
      }
    }
    return model;
  }

  private double gain(Choice choice) {
    return problem.dlcc[choice.bridge()][choice.year()];
  }
}
