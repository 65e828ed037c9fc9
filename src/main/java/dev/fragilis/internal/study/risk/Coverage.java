package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks that a site's hazard curves reach as far as a damage curve needs them to. */
public final class Coverage {
  /** The share of a rate that may be missing without a warning. */
  private static final double TOLERATED = 0.02;

  /** The share of a rate that may come from damage with no shaking, as in a logistic curve. */
  private static final double TOLERATED_FLOOR = 0.1;

  private static final int MOST_DRAWS = 8;

  private Coverage() {}

  /**
   * Returns a warning for each end at which the hazard stops short, for a subject such as a state.
   */
  public static List<String> warnings(
      SiteHazard site,
      SiteRisk risk,
      List<DamageCurve> draws,
      String subject,
      Intensity intensity) {
    List<HazardCurve> curves =
        site.sources().stream()
            .map(HazardSource::perEvent)
            .filter(curve -> curve.size() > 0)
            .toList();
    if (curves.isEmpty()) {
      return List.of(
          "The hazard"
              + (site.name().isEmpty() ? "" : " at " + site.name())
              + " is 0 at every level, and so is the risk.");
    }
    double rate = 0;
    double above = 0;
    double below = 0;
    double floor = 0;
    for (DamageCurve curve : Bands.thinned(draws, MOST_DRAWS)) {
      rate += risk.annualRate(risk.perEvent(curve));
      above += risk.missedAbove(curve);
      below += risk.missedBelow(curve);
      floor += curve.at(Double.MIN_NORMAL) * risk.rateAt(0);
    }
    List<String> warnings = new ArrayList<>();
    if (above > TOLERATED * rate) {
      double last =
          curves.stream().mapToDouble(curve -> curve.level(curve.size() - 1)).min().orElseThrow();
      warnings.add(
          "The hazard curve stops short for "
              + subject
              + ": its last rate above 0 is at "
              + level(last, intensity)
              + ", where the fragility is still rising. Stronger shaking is counted at that level, so the true risk may be "
              + more(above, rate)
              + ". Extend the curve to higher levels.");
    }
    if (below > TOLERATED * rate) {
      double first = curves.stream().mapToDouble(curve -> curve.level(0)).max().orElseThrow();
      warnings.add(
          "The hazard curve starts too high for "
              + subject
              + ": its first usable level is "
              + level(first, intensity)
              + ", where there is damage already. Weaker shaking is not counted, so the true risk may be "
              + more(below, rate)
              + ". Extend the curve to lower levels, with probabilities below 1.");
    }
    if (floor > TOLERATED_FLOOR * rate) {
      warnings.add(
          "The curve for "
              + subject
              + " is above 0 with no shaking at all, which makes up "
              + Percent.whole(floor / rate)
              + " of its risk. Start the hazard curve where damage can begin.");
    }
    return warnings;
  }

  /** Returns the lowest and highest level of a site's curves, in SI units. */
  public static double[] range(SiteHazard site) {
    double[] levels =
        site.sources().stream()
            .flatMapToDouble(s -> Arrays.stream(s.perEvent().levels()))
            .sorted()
            .toArray();
    return levels.length == 0
        ? new double[] {0.1, 10}
        : new double[] {levels[0], Math.max(levels[levels.length - 1], 1.01 * levels[0])};
  }

  private static String level(double si, Intensity intensity) {
    return (Decimals.brief(si / intensity.toSi()) + " " + intensity.unit()).strip();
  }

  private static String more(double missed, double rate) {
    return missed > 9 * rate ? "over ten times as high" : Percent.whole(missed / rate) + " higher";
  }
}
