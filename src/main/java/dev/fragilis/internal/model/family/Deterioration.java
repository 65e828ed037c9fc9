package dev.fragilis.internal.model.family;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.Roles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Condition ratings that follow a continuous-time chain, which leaves each state but the last for
 * the next at its own rate. Each pair of successive rated inspections is an observation.
 */
final class Deterioration implements Family {
  private static final double FORECAST_YEARS = 100;

  @Override
  public List<String> keys() {
    return List.of("states", "at");
  }

  @Override
  public List<String> roles() {
    return List.of(
        Inspections.ID, Inspections.YEAR, Inspections.RATING, Inspections.BUILT, Definition.GROUP);
  }

  @Override
  public Map<String, String> impliedCells(YamlNode file, Roles fitted) {
    return Map.of(Inspections.BUILT, "");
  }

  @Override
  public Map<String, String> placeholders(YamlNode file, Roles fitted) {
    return Map.of(Inspections.RATING, Inspections.TO_PREDICT);
  }

  @Override
  public void define(Definition model) {
    Inspections inspections = new Inspections(model);
    List<String> states = inspections.states();
    double typical = inspections.crudeRate();
    Unknown shared = Unknown.positive("rate", typical, 1.5);
    List<Expr> rates = new ArrayList<>();
    for (String state : states.subList(0, states.size() - 1)) {
      rates.add(model.parameter(shared.element(state, Expr.MINUS_INFINITY, typical)));
    }
    Expr effect = model.groupEffect(0.5);
    Expr from = model.column("\0from", inspections.from());
    Expr time = model.column("\0elapsed", inspections.elapsed()).times(Functions.exp(effect));
    var likelihood = new ChainStep(from, rates.stream().map(time::times).toList(), states);
    model.observe(
        Observation.of(
                Inspections.RATING, likelihood, model.rows(), inspections.to(), inspections.to())
            .select(inspections.pairs()));
    model.deriveByGroup("group_factor", Functions.exp(effect));
    model.cannotSay("the language has no Markov chains");

    List<Curve> curves = new ArrayList<>();
    Map<String, Supplier<Evidence>> evidence = new HashMap<>();
    for (int k = 1; k < states.size(); k++) {
      List<Expr> before = rates.subList(0, k);
      curves.addAll(
          model.byGroup(
              states.get(k),
              shift ->
                  ChainStep.passingAll(
                      before.stream()
                          .map(Expr.column(Curve.X).times(Functions.exp(shift))::times)
                          .toList())));
      int state = k;
      if (inspections.ages().length > 0) {
        evidence.put(
            states.get(k),
            () -> Evidence.ofReaching(inspections.ages(), inspections.levelsAtAges(), state));
      }
    }
    Curves byAge =
        new Inputs(model, "age", "years", 0, FORECAST_YEARS).curves(curves, List.of(), evidence);
    model.show(
        byAge.with(
            new ChainTables(
                    states, model.roles().has(Definition.GROUP), inspections.moments(), byAge.at())
                ::of));
  }
}
