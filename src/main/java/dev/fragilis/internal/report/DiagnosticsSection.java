package dev.fragilis.internal.report;

import dev.fragilis.internal.diagnostics.Convergence;
import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;

/** The part of a report that shows how well the chains sampled. */
public final class DiagnosticsSection {
  private static final int MOST_VARIABLES = 9;
  private static final int MOST_PAIRED = 4;

  private DiagnosticsSection() {}

  /** Adds a heading and the trace, rank, autocorrelation, pairs and energy plots. */
  public static void addTo(Page page, Draws draws, Diagnosis diagnosis) {
    List<Summary> varying = diagnosis.summaries().stream().filter(row -> row.sd() != 0).toList();
    List<Summary> rows = varying.isEmpty() ? diagnosis.summaries() : varying;
    List<String> shown = names(Spotlight.on(diagnosis, rows, MOST_VARIABLES));
    page.heading("Sampling");
    page.paragraph(
        Spelling.count(draws.chainCount(), "chain")
            + " of "
            + Spelling.count(draws.drawsPerChain(), "draw")
            + "."
            + (shown.size() < rows.size()
                ? " The plots show "
                    + shown.size()
                    + " of the "
                    + rows.size()
                    + " variables, among them the one that sampled worst."
                : "")
            + (draws.chainCount() > ChainPlots.MOST_CHAINS
                ? " The first " + ChainPlots.MOST_CHAINS + " chains are drawn."
                : ""));
    if (shown.isEmpty()) {
      return;
    }
    if (shown.size() < rows.size()) {
      page.figure(
          overview(rows), "One point for each variable. Those to the upper left sampled worst.");
    }
    page.figure(
        ChainPlots.trace(draws, shown),
        "Healthy chains lie over one another in a level band, with no trends and no flat stretches.");
    page.figure(
        ChainPlots.rank(draws, shown),
        "Chains that agree share the ranks evenly. One that is high at an end, or at both, keeps to a different place or spread. Correlated draws stray a little further than the grey band.");
    page.figure(
        ChainPlots.autocorrelation(draws, shown),
        "The sooner the correlation falls to zero, the more each draw is worth.");
    addPairs(page, draws, diagnosis, names(Spotlight.on(diagnosis, rows, MOST_PAIRED)));
    if (draws.has(Draws.ENERGY) && Convergence.varies(draws.column(Draws.ENERGY))) {
      page.figure(
          ChainPlots.energy(draws),
          "If the changes are much narrower than the energy itself, the sampler reaches the tails slowly, and E-BFMI is low.");
    }
  }

  private static void addPairs(
      Page page, Draws draws, Diagnosis diagnosis, List<String> variables) {
    List<String> names = new ArrayList<>(variables);
    if (names.size() == 1 && draws.has(Draws.LOG_DENSITY)) {
      names.add(Draws.LOG_DENSITY);
    }
    if (names.size() > 1) {
      page.figure(
          ChainPlots.pairs(draws, names),
          "A sample of the draws. "
              + (diagnosis.divergences() > 0
                  ? "Divergences that gather in one place mark a region that the sampler cannot enter."
                  : "A narrow ridge means that the data fix a combination of two variables better than either."));
    }
  }

  private static Figure overview(List<Summary> rows) {
    Mark points =
        Mark.points(
            rows.stream().mapToDouble(Summary::leastEss).toArray(),
            rows.stream().mapToDouble(Summary::rhat).toArray());
    Panel panel =
        Panel.of(
            Axis.log("Effective draws (the smaller of bulk and tail)"),
            Axis.linear("R-hat"),
            Mark.horizontal(1),
            points);
    return Figure.of("convergence", "Convergence of every variable", panel).withAspect(0.35);
  }

  private static List<String> names(List<Summary> rows) {
    return rows.stream().map(Summary::variable).toList();
  }
}
