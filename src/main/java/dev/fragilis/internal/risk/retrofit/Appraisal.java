package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.risk.Estimate;
import java.util.List;

/**
 * What retrofitting one bridge is worth, in each year in which it might be done.
 *
 * @param lccWithout the expected life-cycle cost with no retrofit
 * @param years the figures for a retrofit in year 1, 2, ...
 */
public record Appraisal(Bridge bridge, double lccWithout, List<Year> years) {
  /**
   * A retrofit in one year.
   *
   * @param dlcc the life-cycle cost without it, less that with it
   * @param paysOff the share of draws in which that is positive
   * @param cost the present value of the retrofit
   * @param avoided the expected losses that it avoids, before the social multiplier
   * @param avoidedAsBuilt the same if the bridge did not deteriorate
   */
  public record Year(
      Estimate dlcc, double paysOff, double cost, double avoided, double avoidedAsBuilt) {
    /** Returns the expected DLCC under another multiplier, with or without deterioration. */
    public double dlccWith(double socialMultiplier, boolean deterioration) {
      return socialMultiplier * (deterioration ? avoided : avoidedAsBuilt) - cost;
    }
  }
}
