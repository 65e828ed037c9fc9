package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.model.CurveBand;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The result of a fit in a sentence or two. */
final class Answers {
  private static final int MOST_VARIABLES = 4;

  /** An {@code at:} this short was chosen, and is not a grid. */
  private static final int MOST_CHOSEN_INPUTS = 8;

  private Answers() {}

  /**
   * Gives the predictive probability of one curve at its first chosen input, or else near one half.
   */
  static String ofCurves(CurveTables tables, Setup setup) {
    Curves curves = tables.curves();
    List<CurveBand> bands =
        tables.probabilities().stream().filter(band -> band.curve().isGeneral()).toList();
    CurveBand band = bands.get(bands.size() == 1 ? 0 : bands.size() / 2);
    int at = 0;
    boolean chosen =
        band.x().length <= MOST_CHOSEN_INPUTS
            && bands.size() == 1
            && band.q95()[0] >= Percent.NEGLIGIBLE;
    for (int i = 0; !chosen && i < band.x().length; i++) {
      at = Math.abs(band.mean()[i] - 0.5) < Math.abs(band.mean()[at] - 0.5) ? i : at;
    }
    String state = band.curve().state();
    String event =
        bands.size() == 1 || state.startsWith("loss ") ? state : "reaching " + state + " or worse";
    String age =
        setup
            .file()
            .find("at_age")
            .map(years -> " and an age of " + years.text() + " years")
            .orElse("");
    return "At "
        + curves.name()
        + " "
        + curves.quantity(band.x()[at])
        + age
        + (curves.hasGroups() ? ", in a group not yet observed" : "")
        + ", the probability of "
        + event
        + " is "
        + Percent.of(band.mean()[at])
        + " (90% interval "
        + Percent.of(band.q5()[at])
        + " to "
        + Percent.of(band.q95()[at])
        + ")."
        + " The curve at the posterior means, which ignores their uncertainty, gives "
        + Percent.of(band.plugIn()[at])
        + ".";
  }

  static String ofVariables(Diagnosis diagnosis) {
    return diagnosis.summaries().stream()
        .sorted(Comparator.comparing(summary -> summary.variable().contains("[")))
        .limit(MOST_VARIABLES)
        .map(
            s ->
                s.variable()
                    + " is "
                    + figures(s.mean(), s)
                    + " ("
                    + figures(s.q5(), s)
                    + " to "
                    + figures(s.q95(), s)
                    + ")")
        .collect(Collectors.joining("; ", "Posterior means, with 90% intervals: ", "."));
  }

  /** Gives enough figures to tell the ends of the interval apart. */
  private static String figures(double value, Summary summary) {
    double ratio = Math.abs(summary.mean()) / summary.sd();
    return Decimals.significant(
        value, Double.isFinite(ratio) ? Math.max(3, 2 + (int) Math.log10(1 + ratio)) : 3);
  }
}
