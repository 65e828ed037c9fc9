package dev.fragilis.internal.risk.retrofit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/** One integer programme for ojAlgo's branch and bound, which takes each bridge at most once. */
final class Packing {
  /** Keeps a budget that is filled exactly clear of the solver's rounding. */
  private static final double MARGIN = 1e-6;

  static {
    // Unless this is set, ojAlgo prints a note on hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private final Optimisation.Options settings = new Optimisation.Options();
  private final ExpressionsBasedModel model;
  private final List<List<Choice>> options;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Expression> limits = new HashMap<>();
  private int stepsLeft;

  /** What the solver took, and whether it proved that the best. */
  record Answer(List<Choice> taken, boolean optimal) {}

  @SuppressWarnings("unchecked") // ojAlgo takes the order as generic varargs.
  private Packing(Scheduling problem, List<List<Choice>> options, int steps) {
    this.options = options;
    stepsLeft = steps;
    // No variable is more than half way between integers, so this turns Gomory cuts off. With
    // them, ojAlgo cuts away feasible schedules in about one small problem in ten.
    var noCuts = new IntegerStrategy.GMICutConfiguration().withFractionality(0.5);
    settings.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withPriorityDefinitions(order())
            .withGapTolerance(NumberContext.of(10))
            .withGMICutConfiguration(noCuts));
    model = new ExpressionsBasedModel(settings);
    double[] gains =
        options.stream()
            .mapToDouble(
                option ->
                    option.stream().mapToDouble(c -> problem.dlcc[c.bridge()][c.year()]).sum())
            .toArray();
    double scale = 1000 / Arrays.stream(gains).max().orElse(1);
    for (int i = 0; i < gains.length; i++) {
      Variable taken = model.addVariable().binary().weight(gains[i] * scale);
      variables.add(taken);
      options.get(i).forEach(choice -> limit("bridge " + choice.bridge(), 1).set(taken, 1));
    }
  }

  /** Returns the programme that takes single retrofits, within the room that a draft has left. */
  static Packing ofChoices(
      Scheduling problem, Scheduling.Draft draft, List<Choice> choices, int steps) {
    var packing = new Packing(problem, choices.stream().map(List::of).toList(), steps);
    for (int i = 0; i < choices.size(); i++) {
      int year = choices.get(i).year();
      Variable taken = packing.variables.get(i);
      if (draft.slotsLeft[year] < choices.size()) {
        packing.limit("count " + year, draft.slotsLeft[year]).set(taken, 1);
      }
      double budget = problem.budgets[year];
      if (Double.isFinite(budget) && budget > 0) {
        packing
            .limit("budget " + year, draft.moneyLeft[year] / budget + MARGIN)
            .set(taken, problem.costs[choices.get(i).bridge()] / budget);
      }
    }
    return packing;
  }

  /** Returns the programme that takes at most one of {@link Bundles} for each year. */
  static Packing ofBundles(Scheduling problem, List<List<Choice>> bundles, int steps) {
    var packing = new Packing(problem, bundles, steps);
    for (int i = 0; i < bundles.size(); i++) {
      packing.limit("year " + bundles.get(i).get(0).year(), 1).set(packing.variables.get(i), 1);
    }
    return packing;
  }

  Answer solve() {
    if (options.isEmpty()) {
      return new Answer(List.of(), true);
    }
    Optimisation.Result result = model.maximise();
    if (!result.getState().isFeasible()) {
      return new Answer(List.of(), false);
    }
    return new Answer(
        IntStream.range(0, options.size())
            .filter(i -> result.doubleValue(i) > 0.5)
            .mapToObj(options::get)
            .flatMap(List::stream)
            .toList(),
        result.getState().isOptimal() && stepsLeft >= 0);
  }

  /**
   * Orders the open nodes, and ends the search after so many comparisons of them. ojAlgo's own
   * limit on iterations cannot be set beforehand: it also cuts short the simplex method within a
   * node, which then passes for infeasible and would spoil a proof.
   */
  private Comparator<NodeKey> order() {
    return (first, second) -> {
      if (--stepsLeft < 0) {
        settings.iterations_suffice = 0;
        settings.iterations_abort = 0;
      }
      return NodeKey.DEPTH_FIRST_SEARCH.compare(first, second);
    };
  }

  private Expression limit(String name, double most) {
    return limits.computeIfAbsent(name, unused -> model.addExpression(name).upper(most));
  }
}
