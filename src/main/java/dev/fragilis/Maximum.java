package dev.fragilis;

import dev.fragilis.internal.workflow.Estimates;

/** The maximum of a likelihood or of a posterior, with standard errors from its curvature. */
public final class Maximum {
  private final Estimates estimates;

  Maximum(Estimates estimates) {
    this.estimates = estimates;
  }

  /** Returns a variable's value at the maximum. */
  public double estimate(String variable) {
    return estimates.estimate(Lookup.indexOf(variable, estimates.names(), "variable"));
  }

  /** Returns a variable's standard error. */
  public double standardError(String variable) {
    return estimates.standardError(Lookup.indexOf(variable, estimates.names(), "variable"));
  }

  /** Returns the log-likelihood at the maximum, constants included. */
  public double logLikelihood() {
    return estimates.logLikelihood();
  }

  /** Returns the estimates as a table. */
  @Override
  public String toString() {
    return estimates.listing().toString();
  }
}
