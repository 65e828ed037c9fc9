package dev.fragilis.internal.model;

import dev.fragilis.internal.density.Constraint;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import dev.fragilis.internal.density.graph.Term;
import java.util.List;

/**
 * An unknown and its prior.
 *
 * @param variable its name and elements; the value is an input of the graph
 * @param floor another parameter that this one must exceed, or minus infinity. Unlike a truncation
 *     it adds no constant: the joint prior is that of independent values which fell in order.
 * @param guess a value of the right size from which to start, or NaN
 * @param spread how far from the guess chains may start, on the unconstrained scale
 */
public record Parameter(Variable variable, Law prior, Expr floor, double guess, double spread) {
  public static Parameter of(Variable variable, Law prior) {
    return new Parameter(variable, prior, Expr.MINUS_INFINITY, Double.NaN, 1);
  }

  public String name() {
    return variable.name();
  }

  /** Returns the position of its first element among the values of all the parameters. */
  public int offset() {
    return ((Expr.Input) variable.value()).offset;
  }

  public boolean holds(int position) {
    return position >= offset() && position < offset() + variable.size();
  }

  public Constraint constraint() {
    return new Constraint(Functions.max(prior.lowest(), floor), prior.highest());
  }

  /** Returns the log prior density, to be summed over its elements. */
  public Term logPrior() {
    return new Term(prior.logDensityInside(variable.value()), variable.rows());
  }

  /** Returns the expressions that its prior and its floor are made of. */
  public List<Expr> ingredients() {
    List<Expr> parts = prior.parts();
    parts.add(floor);
    return parts;
  }

  public boolean hasProperPrior() {
    return prior.distribution().isProper() || (constraint().hasLower() && constraint().hasUpper());
  }
}
