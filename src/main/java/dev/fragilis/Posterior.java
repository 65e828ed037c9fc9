package dev.fragilis;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.report.SummaryTable;
import java.util.List;

/** Draws from a posterior, with the verdict of the convergence checks. Instances are immutable. */
public final class Posterior {
  final Draws draws;
  final Diagnosis diagnosis;

  Posterior(Draws draws, Diagnosis diagnosis) {
    this.draws = draws;
    this.diagnosis = diagnosis;
  }

  /** Returns the names of the parameters and of the values derived from them. */
  public List<String> variables() {
    return draws.variables();
  }

  /**
   * Returns the draws of a variable, or of a sampler's column such as {@code divergent__}.
   *
   * @throws InputException if there is none of that name
   */
  public Marginal get(String name) {
    return new Marginal(
        name, draws.chains(draws.names().get(Lookup.indexOf(name, draws.names(), "variable"))));
  }

  /** Returns whether the draws pass every check. If they do not, they should not be used. */
  public boolean passed() {
    return diagnosis.passed();
  }

  /** Returns the verdict in plain words, with what to do about each failed check. */
  public String verdict() {
    return SummaryTable.verdict(diagnosis);
  }

  /** Returns the summary table and the verdict. */
  @Override
  public String toString() {
    return SummaryTable.text(diagnosis) + "\n\n" + verdict();
  }
}
