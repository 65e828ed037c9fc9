package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Term;
import dev.fragilis.internal.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A joint distribution of parameters and data. "Values" are those of all the parameters on their
 * own scale, in the order of {@link #parameterNames}; a "point" is their unconstrained form.
 *
 * @param derived what is computed from the parameters, and saved beside them
 * @param table the rows that the observations come from, a counted row once for each count
 */
public record Model(
    List<Parameter> parameters,
    List<Variable> derived,
    List<Observation> observations,
    Table table) {
  public Model {
    parameters = List.copyOf(parameters);
    derived = List.copyOf(derived);
    observations = List.copyOf(observations);
  }

  public int dimension() {
    return parameters.stream().mapToInt(parameter -> parameter.variable().size()).sum();
  }

  public List<String> parameterNames() {
    return parameters.stream().flatMap(p -> p.variable().elementNames().stream()).toList();
  }

  /** Returns the names of the parameters' elements, and then of the derived values'. */
  public List<String> variableNames() {
    List<String> names = new ArrayList<>(parameterNames());
    derived.forEach(variable -> names.addAll(variable.elementNames()));
    return names;
  }

  /** Returns the parameter that holds a position of the values. */
  public Parameter parameterAt(int position) {
    for (Parameter parameter : parameters) {
      if (parameter.holds(position)) {
        return parameter;
      }
    }
    throw new IndexOutOfBoundsException(position);
  }

  /** Returns the parameters, each after those that its prior involves. There is no cycle. */
  public List<Parameter> parametersInPriorOrder() {
    Map<Integer, Parameter> ordered = new LinkedHashMap<>();
    parameters.forEach(parameter -> addAfterItsParents(parameter, ordered));
    return List.copyOf(ordered.values());
  }

  private void addAfterItsParents(Parameter parameter, Map<Integer, Parameter> ordered) {
    if (!ordered.containsKey(parameter.offset())) {
      for (Parameter parent : parentsOf(parameter)) {
        addAfterItsParents(parent, ordered);
      }
      ordered.put(parameter.offset(), parameter);
    }
  }

  /** Returns the parameters that one's prior involves. */
  public List<Parameter> parentsOf(Parameter parameter) {
    List<Parameter> parents = new ArrayList<>();
    for (Expr part : Expr.partsOf(parameter.ingredients())) {
      if (part instanceof Expr.Input input) {
        parents.add(parameterAt(input.offset));
      }
    }
    return parents;
  }

  /** Returns the rows of the table in which something was observed, in order. */
  public int[] observedRows() {
    BitSet observed = new BitSet();
    for (Observation observation : observations) {
      for (int i = 0; i < observation.size(); i++) {
        if (!observation.isMissing(i)) {
          observed.set(observation.tableRow(i));
        }
      }
    }
    return observed.stream().toArray();
  }

  /** Returns the model with the same parameters and other observations. */
  public Model observing(List<Observation> others) {
    return new Model(parameters, derived, others, table);
  }

  /** Returns the model with the same parameters, which observes only some rows of its table. */
  public Model inTableRows(IntPredicate test) {
    return observing(
        observations.stream().map(observation -> observation.inTableRows(test)).toList());
  }

  /** Returns the model with its data replaced by a simulation from some values. */
  public Model simulated(double[] values, UniformRandomProvider random) {
    return observing(
        observations.stream().map(o -> o.recording(o.simulator().draw(values, random))).toList());
  }

  /** Returns the log prior, in the values. */
  public List<Term> priorTerms() {
    return parameters.stream().map(Parameter::logPrior).toList();
  }

  /** Returns the log-likelihood, in the values. */
  public List<Term> likelihoodTerms() {
    return observations.stream()
        .flatMap(o -> o.parts().stream())
        .map(Observation.Part::term)
        .toList();
  }
}
