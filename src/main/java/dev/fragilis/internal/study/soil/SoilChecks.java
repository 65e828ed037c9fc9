package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.site.SiteResult;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A tally of soil columns, and of those whose results are in doubt.
 *
 * @param largestStrain the largest peak strain of any layer, as a ratio
 */
public record SoilChecks(long columns, long unconverged, long pastRange, double largestStrain)
    implements Serializable {
  public static final SoilChecks NONE = new SoilChecks(0, 0, 0, 0);

  /** Returns the tally of one column. */
  public static SoilChecks of(SiteResult result) {
    return new SoilChecks(
        1,
        result.converged() ? 0 : 1,
        result.pastRange() ? 1 : 0,
        result.mostStrained().peakStrain());
  }

  /** Returns two tallies together. */
  public SoilChecks plus(SoilChecks other) {
    return new SoilChecks(
        columns + other.columns,
        unconverged + other.unconverged,
        pastRange + other.pastRange,
        Math.max(largestStrain, other.largestStrain));
  }

  /** Returns a sentence for each kind of doubt. */
  public List<String> warnings(SiteMethod method) {
    String of = " of " + Spelling.count(columns, SoilFile.label(method.kind()) + " soil column");
    List<String> warnings = new ArrayList<>();
    if (unconverged > 0) {
      warnings.add(
          unconverged
              + of
              + " did not converge to "
              + Percent.brief(method.tolerance())
              + " in "
              + method.maxPasses()
              + (method.maxPasses() == 1 ? " pass" : " passes")
              + "; 'max_passes' allows more.");
    }
    if (pastRange > 0) {
      warnings.add(
          "In "
              + pastRange
              + of
              + " the strain is past the method's range of "
              + Percent.brief(method.strainLimit())
              + ", up to "
              + Percent.brief(largestStrain)
              + ": those results are extrapolations.");
    }
    return warnings;
  }
}
