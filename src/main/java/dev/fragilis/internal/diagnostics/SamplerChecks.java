package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.diagnostics.Finding.Check;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges what a Hamiltonian sampler recorded. A check whose column is missing finds nothing. */
final class SamplerChecks {
  private SamplerChecks() {}

  static Optional<Finding> divergences(Draws draws, Thresholds limits) {
    int count = countAtLeast(draws, Draws.DIVERGENT, 1);
    if (count == 0) {
      return Optional.empty();
    }
    double limit = limits.get(Limit.MAX_DIVERGENT_SHARE);
    String found =
        count
            + " of "
            + draws.size()
            + " transitions "
            + (count == 1 ? "was" : "were")
            + " divergent";
    if ((double) count / draws.size() <= limit) {
      return Optional.of(
          new Finding(
              Check.DIVERGENCES,
              false,
              found + ", which is within the limit of " + Percent.brief(limit) + ".",
              "If the far tails matter, sample again with --target-acceptance 0.95."));
    }
    return Optional.of(
        new Finding(
            Check.DIVERGENCES,
            true,
            found
                + " (the limit is "
                + Percent.brief(limit)
                + "): the sampler could not enter part of the posterior, so the estimates may be biased.",
            "Sample again with --target-acceptance 0.95, or 0.99. If divergences remain, see where they gather in the pairs plot, and tighten that parameter's prior; write group effects as mu + tau * z with z ~ normal(0, 1)."));
  }

  static Optional<Finding> treeDepth(Draws draws, Thresholds limits, int maxDepth) {
    int count = countAtLeast(draws, Draws.TREE_DEPTH, maxDepth);
    if (count == 0) {
      return Optional.empty();
    }
    boolean failed = (double) count / draws.size() > limits.get(Limit.MAX_TREE_DEPTH_SHARE);
    return Optional.of(
        new Finding(
            Check.TREE_DEPTH,
            failed,
            count
                + " of "
                + draws.size()
                + " transitions reached the largest tree depth, "
                + maxDepth
                + ", which slows the chains.",
            failed
                ? "Sample again with --max-depth "
                    + (maxDepth + 2)
                    + " and --metric low-rank, or give tighter priors to parameters that the data do not fix."
                : ""));
  }

  static Optional<Finding> energy(Draws draws, Thresholds limits) {
    double limit = limits.get(Limit.MIN_EBFMI);
    List<String> low = new ArrayList<>();
    double[][] chains = draws.has(Draws.ENERGY) ? draws.chains(Draws.ENERGY) : new double[0][];
    for (int c = 0; c < chains.length; c++) {
      double ebfmi = Convergence.ebfmi(chains[c]);
      if (ebfmi < limit) {
        low.add("chain " + (c + 1) + " (" + Phrases.roundedDown(ebfmi, 2) + ")");
      }
    }
    return low.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Finding(
                Check.EBFMI,
                true,
                "E-BFMI is below "
                    + Decimals.brief(limit)
                    + " in "
                    + Phrases.list(low)
                    + ": the sampler reaches the tails of the posterior too slowly.",
                "Give scale parameters lighter-tailed priors, write group effects as mu + tau * z with z ~ normal(0, 1), or try a longer --warmup."));
  }

  static int countAtLeast(Draws draws, String column, double value) {
    int count = 0;
    for (double entry : draws.has(column) ? draws.column(column) : new double[0]) {
      count += entry >= value ? 1 : 0;
    }
    return count;
  }
}
