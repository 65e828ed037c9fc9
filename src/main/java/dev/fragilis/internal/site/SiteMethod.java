package dev.fragilis.internal.site;

import java.io.Serializable;

/**
 * How a column's response is computed.
 *
 * @param strainRatio the strain that sets a layer's properties, over its peak strain
 * @param tolerance the relative change of modulus and damping below which the passes end
 * @param strainLimit the peak strain, as a ratio, beyond which the result is flagged
 */
public record SiteMethod(
    Kind kind,
    InputAt inputAt,
    double strainRatio,
    double tolerance,
    int maxPasses,
    double strainLimit)
    implements Serializable {
  /** How the properties follow the strain. */
  public enum Kind {
    /** They keep their small-strain values. */
    LINEAR(1, 0.001),
    /** One strain serves every frequency (Schnabel, Lysmer and Seed 1972). */
    EQUIVALENT_LINEAR(0.65, 0.01),
    /** The strain falls with frequency, as its spectrum does (Kausel and Assimaki 2002). */
    FREQUENCY_DEPENDENT(1, 0.01);

    private final double strainRatio;
    private final double strainLimit;

    Kind(double strainRatio, double strainLimit) {
      this.strainRatio = strainRatio;
      this.strainLimit = strainLimit;
    }
  }

  public SiteMethod {
    if (!(strainRatio > 0 && strainRatio <= 1)) {
      throw new IllegalArgumentException("The strain ratio must be above 0 and at most 1.");
    }
    if (!(tolerance > 0 && tolerance < 1 && maxPasses >= 1 && strainLimit > 0)) {
      throw new IllegalArgumentException(
          "The tolerance must lie between 0 and 1, and the passes and strain limit be above 0.");
    }
  }

  /** Returns a method with its usual settings, for an outcrop motion. */
  public static SiteMethod of(Kind kind) {
    return new SiteMethod(kind, InputAt.OUTCROP, kind.strainRatio, 0.01, 15, kind.strainLimit);
  }
}
