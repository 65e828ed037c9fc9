package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * How an outcome depends on the parameters, and how it is written down. A record is a range from
 * {@link #LOWER} to {@link #UPPER}, whose ends are equal for an exact value.
 */
public interface Likelihood {
  String LOWER = "\0lower";
  String UPPER = "\0upper";

  /** Draws an outcome for each row. It serves one thread. */
  interface Simulator {
    double[] draw(double[] values, UniformRandomProvider random);
  }

  /** Sorts records into the few kinds, numbered from 0, that each have one formula. */
  int kindOf(double lower, double upper);

  /** Returns the log-likelihood of a record of one kind, constants included. */
  Expr logLikelihood(int kind);

  Simulator simulator(Rows rows);

  /** Returns whether outcomes are whole numbers. */
  boolean isDiscrete();

  /** Returns the names of the outcomes 0, 1 and so on, where they have names. */
  default List<String> outcomeNames() {
    return List.of();
  }

  /**
   * Returns the record, as its two ends, that an outcome would leave in a row whose real record is
   * the given range.
   */
  default double[] record(double outcome, double lower, double upper) {
    return new double[] {outcome, outcome};
  }
}
