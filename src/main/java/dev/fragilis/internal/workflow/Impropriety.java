package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.diagnostics.Convergence;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.Optimizer;
import dev.fragilis.internal.sampler.Optimum;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;

/** Tells a posterior that flat priors have left improper from one that is merely hard to sample. */
final class Impropriety {
  /** No physical parameter comes near this, but one that runs off to overflow passes it. */
  private static final double RUNAWAY = 1e100;

  private static final double WANDERING_RHAT = 1.05;

  /** The test needs a Hessian, whose cost grows as the cube of this. */
  private static final int MOST_DIMENSIONS = 300;

  private Impropriety() {}

  /**
   * Refuses draws in which a parameter with an improper prior has overflowed, or has wandered on a
   * density that has no peak. Wandering alone, or no peak alone, can come from a proper posterior.
   */
  static void check(Setup setup, Draws draws, Sum posterior, double[] point) {
    Model model = setup.model();
    List<String> names = model.parameterNames();
    int wandering = -1;
    for (int k = 0; k < names.size(); k++) {
      if (!model.parameterAt(k).hasProperPrior()) {
        if (Arrays.stream(draws.column(names.get(k))).anyMatch(x -> Math.abs(x) > RUNAWAY)) {
          throw refusal(setup, k);
        }
        wandering =
            wandering < 0 && Convergence.rhat(draws.chains(names.get(k))) > WANDERING_RHAT
                ? k
                : wandering;
      }
    }
    if (wandering >= 0 && names.size() <= MOST_DIMENSIONS) {
      Optimum peak = Optimizer.maximize(posterior.rowByRow().newDensity(), point);
      if (peak.status() != Optimum.Status.FOUND
          && !model.parameterAt(peak.coordinate()).hasProperPrior()) {
        throw refusal(setup, peak.coordinate());
      }
    }
  }

  static InputException refusal(Setup setup, int coordinate) {
    return new InputException(
        setup.source(),
        "The posterior is improper: "
            + Spelling.quote(setup.model().parameterNames().get(coordinate))
            + " runs off without bound, as neither its prior nor the data hold it.",
        "Give it a proper prior. If only a sum or product of it and another is determined, drop one of them.");
  }
}
