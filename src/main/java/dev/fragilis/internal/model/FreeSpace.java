package dev.fragilis.internal.model;

import dev.fragilis.internal.density.Constraint;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.density.graph.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** A model over unconstrained points, which is how samplers and optimisers see it. */
public final class FreeSpace {
  private final Model model;
  private final Map<Integer, Constraint> constraints = new HashMap<>();

  public FreeSpace(Model model) {
    this.model = model;
    for (Parameter parameter : model.parametersInPriorOrder()) {
      Constraint inValues = parameter.constraint();
      constraints.put(
          parameter.offset(), new Constraint(atPoint(inValues.lower()), atPoint(inValues.upper())));
    }
  }

  /** Returns the log posterior density of a point, Jacobians included. */
  public Sum posterior() {
    List<Term> terms = atPoints(model.priorTerms(), model.likelihoodTerms());
    for (Parameter parameter : model.parameters()) {
      Variable variable = parameter.variable();
      terms.add(new Term(constraint(parameter).logJacobian(variable.value()), variable.rows()));
    }
    return Sum.of(model.dimension(), terms);
  }

  /** Returns the log posterior density of a point's values, whose maximum is their mode. */
  public Sum posteriorOfValues() {
    return Sum.of(model.dimension(), atPoints(model.priorTerms(), model.likelihoodTerms()));
  }

  public Sum likelihood() {
    return Sum.of(model.dimension(), atPoints(List.of(), model.likelihoodTerms()));
  }

  /** Returns the map from a point to its values, for one thread. */
  public UnaryOperator<double[]> toValues() {
    return Variables.of(model, parameter -> atPoint(parameter.variable().value()));
  }

  /** Returns the map from values to their point, for one thread; it is NaN outside the bounds. */
  public UnaryOperator<double[]> toPoint() {
    return Variables.of(
        model, parameter -> parameter.constraint().free(parameter.variable().value()));
  }

  private List<Term> atPoints(List<Term> some, List<Term> more) {
    List<Term> terms = new ArrayList<>();
    for (List<Term> list : List.of(some, more)) {
      for (Term term : list) {
        terms.add(new Term(atPoint(term.summand()), term.rows()));
      }
    }
    return terms;
  }

  private Expr atPoint(Expr inValues) {
    return inValues.replace(
        part ->
            part instanceof Expr.Input input
                ? constraint(model.parameterAt(input.offset)).value(input)
                : null);
  }

  private Constraint constraint(Parameter parameter) {
    return Objects.requireNonNull(constraints.get(parameter.offset()));
  }
}
