package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The elements of several variables as one function of an input. It serves one thread. */
public final class Variables implements UnaryOperator<double[]> {
  private final List<RowFunction> functions = new ArrayList<>();
  private final int[] offsets;

  private Variables(List<Variable> variables) {
    offsets = new int[variables.size() + 1];
    for (int k = 0; k < variables.size(); k++) {
      Variable variable = variables.get(k);
      functions.add(RowFunction.of(variable.value(), variable.rows()));
      offsets[k + 1] = offsets[k] + variable.size();
    }
  }

  /** Returns the map from a model's values to all that {@link Model#variableNames} names. */
  public static Variables of(Model model) {
    List<Variable> all = new ArrayList<>();
    model.parameters().forEach(parameter -> all.add(parameter.variable()));
    all.addAll(model.derived());
    return new Variables(all);
  }

  /** Returns an expression for each parameter, over that parameter's elements. */
  static Variables of(Model model, Function<Parameter, Expr> expression) {
    return new Variables(
        model.parameters().stream()
            .map(p -> new Variable(p.name(), List.of(), expression.apply(p), p.variable().rows()))
            .toList());
  }

  @Override
  public double[] apply(double[] input) {
    double[] elements = new double[offsets[functions.size()]];
    for (int k = 0; k < functions.size(); k++) {
      functions.get(k).evaluate(input, elements, offsets[k]);
    }
    return elements;
  }
}
