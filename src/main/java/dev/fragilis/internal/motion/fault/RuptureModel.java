package dev.fragilis.internal.motion.fault;

import java.io.Serializable;
import java.util.List;

/**
 * What is known of a fault's ruptures before they happen.
 *
 * @param stressDrop Pa; with the moment it sets the corner frequency
 * @param asperityArea the mean share of the area that slips twice the average
 * @param asperities the mean position of each asperity, as a share of the way along the strike
 * @param cov the coefficient of variation of the moment, and of the asperities' area and positions
 * @param slowest the least speed of rupture, over that of shear waves
 * @param fastest the greatest such speed
 * @param subfaults roughly how many pieces a segment is cut into
 */
public record RuptureModel(
    double stressDrop,
    double asperityArea,
    List<Double> asperities,
    double cov,
    double slowest,
    double fastest,
    int subfaults)
    implements Serializable {
  /** Settings for a crustal fault of which nothing more is known. */
  public static final RuptureModel USUAL =
      new RuptureModel(10e6, 0.22, List.of(0.3, 0.7), 0.1, 0.65, 0.8, 100);

  /** Asperities of this share would take all the slip. */
  static final double LARGEST_ASPERITY_AREA = 0.5;

  public RuptureModel {
    asperities = List.copyOf(asperities);
    if (!(stressDrop > 0 && subfaults >= 1 && cov >= 0 && cov <= 0.5)) {
      throw new IllegalArgumentException(
          "The stress drop and the subfaults must be above 0, and the cov between 0 and 0.5.");
    }
    if (!(asperityArea > 0 && asperityArea < LARGEST_ASPERITY_AREA)) {
      throw new IllegalArgumentException("The asperities' share of the area must be in (0, 0.5).");
    }
    if (asperities.stream().anyMatch(position -> !(position > 0 && position < 1))) {
      throw new IllegalArgumentException("An asperity's position must lie between 0 and 1.");
    }
    if (!(slowest >= 0.1 && slowest <= fastest && fastest <= 1)) {
      throw new IllegalArgumentException(
          "The rupture speeds must rise, between 0.1 and 1 times the shear-wave velocity.");
    }
  }
}
