package dev.fragilis.internal.prior;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Term;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;

/**
 * The priors whose strength a sensitivity analysis varies. The spread of group effects about their
 * population is part of the model, not a belief, so it is left as it is.
 */
public final class ScaledPriors {
  private ScaledPriors() {}

  /** Returns the named parameters, or with no names all but the group effects. */
  public static List<Parameter> of(Model model, List<String> names) {
    List<String> known = model.parameters().stream().map(Parameter::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            "--only",
            "There is no parameter " + Spelling.quote(name) + ".",
            Spelling.suggest(name, known));
      }
    }
    return model.parameters().stream()
        .filter(
            parameter ->
                names.isEmpty()
                    ? !isGroupEffect(parameter, model)
                    : names.contains(parameter.name()))
        .toList();
  }

  /** Returns the log density of a parameter's prior at each draw of the values. */
  public static double[] logDensity(Parameter parameter, double[][] values) {
    Term term = parameter.logPrior();
    RowFunction function = RowFunction.of(term.summand(), term.rows());
    return Arrays.stream(values)
        .mapToDouble(draw -> Arrays.stream(function.values(draw)).sum())
        .toArray();
  }

  /**
   * Knows both forms: {@code a[g] ~ normal(mu, tau)}, and a standard normal z in {@code tau *
   * z[g]}.
   */
  private static boolean isGroupEffect(Parameter parameter, Model model) {
    if (!parameter.variable().isIndexed()) {
      return false;
    }
    boolean standard = parameter.prior().equals(Distributions.NORMAL.of(Expr.ZERO, Expr.ONE));
    List<Expr> likelihood = model.likelihoodTerms().stream().map(Term::summand).toList();
    return !model.parentsOf(parameter).isEmpty()
        || (standard
            && Expr.partsOf(likelihood).stream().anyMatch(part -> scales(part, parameter)));
  }

  private static boolean scales(Expr part, Parameter parameter) {
    List<Expr> operands = part.operands();
    return operands.size() == 2
        && operands.stream().allMatch(Expr::usesInput)
        && operands.stream()
            .anyMatch(
                operand -> operand instanceof Expr.Input input && parameter.holds(input.offset))
        && part.equals(operands.get(0).times(operands.get(1)));
  }
}
