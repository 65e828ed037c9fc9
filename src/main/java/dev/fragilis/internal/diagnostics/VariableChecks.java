package dev.fragilis.internal.diagnostics;

import static dev.fragilis.internal.diagnostics.Phrases.list;

import dev.fragilis.internal.diagnostics.Finding.Check;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Judges the draws of each variable. */
final class VariableChecks {
  /** Above this R-hat, chains are in different places, and length alone seldom mends it. */
  private static final double FAR_APART = 1.1;

  private final Draws draws;
  private final List<Summary> summaries;
  private final Thresholds limits;
  private final List<Finding> findings = new ArrayList<>();

  private VariableChecks(Draws draws, List<Summary> summaries, Thresholds limits) {
    this.draws = draws;
    this.summaries = summaries;
    this.limits = limits;
  }

  static List<Finding> run(Draws draws, List<Summary> summaries, Thresholds limits) {
    VariableChecks checks = new VariableChecks(draws, summaries, limits);
    checks.checkFinite();
    if (draws.drawsPerChain() < Convergence.FEWEST_DRAWS) {
      checks.fail(
          Check.TOO_SHORT,
          "With only "
              + Spelling.count(draws.drawsPerChain(), "draw")
              + " a chain, the chains are too short to judge: the effective sample size is undefined below "
              + Convergence.FEWEST_DRAWS
              + ".",
          "Sample again with --draws 1000.");
    } else {
      checks.checkConstant();
      checks.checkStuck();
      checks.checkRhat();
      checks.checkEss();
    }
    return checks.findings;
  }

  private void checkFinite() {
    List<String> places = new ArrayList<>();
    for (Summary summary : summaries) {
      for (int i = 0; !Double.isFinite(summary.mean()) && i < draws.size(); i++) {
        double value = draws.value(summary.variable(), i);
        if (!Double.isFinite(value)) {
          places.add(
              summary.variable()
                  + " ("
                  + (Double.isNaN(value) ? "NaN" : "infinite")
                  + ", first at chain "
                  + (i / draws.drawsPerChain() + 1)
                  + ", draw "
                  + (i % draws.drawsPerChain() + 1)
                  + ")");
          break;
        }
      }
    }
    if (!places.isEmpty()) {
      fail(
          Check.NOT_FINITE,
          "Some draws are not finite numbers: " + list(places) + ".",
          "Look in the model for a division by zero, an overflow, or the log or root of a negative number.");
    }
  }

  private void checkConstant() {
    List<String> names =
        summaries.stream().filter(row -> row.sd() == 0).map(Summary::variable).toList();
    if (names.isEmpty()) {
      return;
    }
    String problem =
        list(names)
            + (names.size() == 1 ? " is" : " are")
            + " constant, so R-hat and the effective sample size are undefined";
    if (names.size() == summaries.size()) {
      fail(
          Check.CONSTANT,
          problem + ". Nothing varies: the sampler is stuck where it started.",
          "Check the model and its priors, then sample again with a longer --warmup.");
    } else {
      findings.add(
          new Finding(
              Check.CONSTANT, false, problem + "; the other variables are judged as usual.", ""));
    }
  }

  private void checkStuck() {
    List<List<String>> stuck = new ArrayList<>();
    for (int c = 0; c < draws.chainCount(); c++) {
      stuck.add(new ArrayList<>());
    }
    for (Summary summary : summaries) {
      if (summary.sd() > 0) {
        stuckChains(draws.chains(summary.variable()))
            .forEach(c -> stuck.get(c).add(summary.variable()));
      }
    }
    List<String> chains = new ArrayList<>();
    for (int c = 0; c < stuck.size(); c++) {
      if (!stuck.get(c).isEmpty()) {
        chains.add("chain " + (c + 1) + " (" + list(stuck.get(c)) + ")");
      }
    }
    if (!chains.isEmpty()) {
      fail(
          Check.STUCK,
          "The draws never move in "
              + list(chains)
              + ". A stuck chain makes every figure unreliable, the effective sample size too.",
          "Sample again with a longer --warmup and --target-acceptance 0.95; if it sticks again, give the parameters tighter priors.");
    }
  }

  /** A chain that holds one value is stuck, unless the chains that move mostly hold it too. */
  private static List<Integer> stuckChains(double[][] chains) {
    List<double[]> moving = new ArrayList<>();
    List<Integer> still = new ArrayList<>();
    for (int c = 0; c < chains.length; c++) {
      if (Convergence.varies(chains[c])) {
        moving.add(chains[c]);
      } else {
        still.add(c);
      }
    }
    still.removeIf(c -> mostlyEqual(moving, chains[c][0]));
    return still;
  }

  private static boolean mostlyEqual(List<double[]> chains, double value) {
    long surplus = 0;
    for (double[] chain : chains) {
      for (double draw : chain) {
        surplus += draw == value ? 1 : -9;
      }
    }
    return surplus > 0; // More than nine draws in ten.
  }

  private void checkRhat() {
    double limit = limits.get(Limit.MAX_RHAT);
    List<Summary> high =
        summaries.stream()
            .filter(row -> row.rhat() > limit)
            .sorted(Comparator.comparingDouble(Summary::rhat).reversed())
            .toList();
    if (high.isEmpty()) {
      return;
    }
    List<String> names =
        high.stream()
            .map(row -> row.variable() + " (" + Phrases.beyond(row.rhat(), limit) + ")")
            .toList();
    fail(
        Check.RHAT,
        "The chains disagree: R-hat is above "
            + Decimals.brief(limit)
            + " for "
            + list(names)
            + ".",
        high.get(0).rhat() > FAR_APART
            ? "Sample again with a longer --warmup and more --draws. If the trace plot still shows chains apart, the posterior has several modes or the data do not fix these parameters: give them tighter priors."
            : "Sample again with --draws " + enoughDraws() + ".");
  }

  private void checkEss() {
    double limit = limits.leastEss(draws.chainCount(), draws.size());
    List<Summary> low =
        summaries.stream()
            .filter(row -> row.leastEss() < limit)
            .sorted(Comparator.comparingDouble(Summary::leastEss))
            .toList();
    if (low.isEmpty()) {
      return;
    }
    List<String> names =
        low.stream()
            .map(
                row ->
                    row.variable()
                        + " ("
                        + Phrases.roundedDown(row.leastEss(), 0)
                        + (row.essTail() < row.essBulk() ? " in the tails)" : ")"))
            .toList();
    boolean crawling = low.get(0).leastEss() < 0.01 * draws.size();
    String faster =
        draws.has(Draws.TREE_DEPTH) ? "--metric low-rank and tighter priors" : "--sampler nuts";
    fail(
        Check.ESS,
        "There are too few effective draws: under "
            + Decimals.brief(limit)
            + " for "
            + list(names)
            + ".",
        crawling
            ? "The chains move too slowly for more --draws alone to mend it; try " + faster + "."
            : "Sample again with --draws " + enoughDraws() + ".");
  }

  /** Returns one length of chain for every remedy: double, or what the worst variable needs. */
  private long enoughDraws() {
    double least =
        summaries.stream()
            .mapToDouble(Summary::leastEss)
            .filter(Double::isFinite)
            .min()
            .orElse(draws.size());
    double factor = Math.max(2, 1.5 * limits.leastEss(draws.chainCount(), draws.size()) / least);
    return 1000 * (long) Math.ceil(factor * draws.drawsPerChain() / 1000);
  }

  private void fail(Check check, String problem, String remedy) {
    findings.add(new Finding(check, true, problem, remedy));
  }
}
