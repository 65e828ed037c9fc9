package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A summary of each variable, and what the checks found, failures first.
 *
 * @param divergences the number of divergent transitions, or -1 if the sampler records none
 */
public record Diagnosis(List<Summary> summaries, List<Finding> findings, int divergences) {
  /** The largest tree depth of draws that do not state it: our default, and Stan's. */
  public static final int USUAL_MAX_DEPTH = 10;

  public Diagnosis {
    summaries = List.copyOf(summaries);
    findings = List.copyOf(findings);
  }

  /**
   * Summarises and judges draws from a sampler whose tree depth was limited to {@code maxDepth}.
   */
  public static Diagnosis of(Draws draws, Thresholds limits, int maxDepth, int threads) {
    List<String> names = draws.variables();
    List<Summary> summaries =
        Parallel.map(
            names.size(), threads, i -> Summary.of(names.get(i), draws.chains(names.get(i))));
    List<Finding> findings = new ArrayList<>(VariableChecks.run(draws, summaries, limits));
    SamplerChecks.divergences(draws, limits).ifPresent(findings::add);
    SamplerChecks.treeDepth(draws, limits, maxDepth).ifPresent(findings::add);
    SamplerChecks.energy(draws, limits).ifPresent(findings::add);
    findings.sort(
        Comparator.comparing((Finding finding) -> !finding.failed()).thenComparing(Finding::check));
    int divergences =
        draws.has(Draws.DIVERGENT) ? SamplerChecks.countAtLeast(draws, Draws.DIVERGENT, 1) : -1;
    return new Diagnosis(summaries, findings, divergences);
  }

  /** Summarises and judges draws by the standard limits. */
  public static Diagnosis of(Draws draws) {
    return of(draws, Thresholds.standard(), USUAL_MAX_DEPTH, 1);
  }

  public boolean passed() {
    return findings.stream().noneMatch(Finding::failed);
  }

  /** Returns one sentence on whether the draws can be trusted. */
  public String verdict() {
    if (!passed()) {
      long failures = findings.stream().filter(Finding::failed).count();
      return "Do not rely on these draws yet: " + Spelling.count(failures, "check") + " failed.";
    }
    double rhat =
        summaries.stream()
            .mapToDouble(Summary::rhat)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    double ess =
        summaries.stream()
            .mapToDouble(Summary::leastEss)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    return "All sampling checks passed: R-hat at most "
        + Decimals.fixed(rhat, 3)
        + ", at least "
        + Phrases.roundedDown(ess, 0)
        + " effective draws"
        + (divergences == 0 ? ", no divergences." : ".");
  }

  /** Returns each finding with its remedy. */
  public List<String> details() {
    return findings.stream().map(Finding::text).toList();
  }

  /** Returns the summary of a variable. */
  public Summary summary(String variable) {
    return summaries.stream()
        .filter(row -> row.variable().equals(variable))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no variable " + variable));
  }
}
