package dev.fragilis.internal.structure;

import java.io.Serializable;

/**
 * A deck on bearings, on a pier's mass, on the pier's spring. A dashpot acts beside each spring.
 *
 * @param deckMass kg
 * @param pierMass kg
 * @param pierDamping the ratio of critical damping, with deck and pier moving as one
 * @param bearings all the bearings together
 * @param bearingDamping the ratio of critical damping, with the pier held still
 */
public record TwoMassBridge(
    double deckMass,
    double pierMass,
    Hysteresis pier,
    double pierDamping,
    Hysteresis bearings,
    double bearingDamping)
    implements Serializable {

  /** The largest step in radians of the second mode; central differences are stable below 2. */
  private static final double SECOND_MODE_STEP = 0.3;

  /** The largest step in radians of the first mode, which carries most of the response. */
  private static final double FIRST_MODE_STEP = 0.06;

  public TwoMassBridge {
    if (!(deckMass > 0 && pierMass > 0 && pierDamping >= 0 && bearingDamping >= 0)) {
      throw new IllegalArgumentException("masses must be positive, and damping not negative");
    }
  }

  /** Returns the coefficient of the pier's dashpot, N s/m. */
  public double pierDashpot() {
    return 2 * pierDamping * Math.sqrt(pier.stiffness() * (deckMass + pierMass));
  }

  /** Returns the coefficient of the bearings' dashpot, N s/m. */
  public double bearingDashpot() {
    return 2 * bearingDamping * Math.sqrt(bearings.stiffness() * deckMass);
  }

  /** Returns the longer of the two elastic periods, s. */
  public double firstPeriod() {
    double product = pier.stiffness() / pierMass * bearings.stiffness() / deckMass;
    return 2 * Math.PI / Math.sqrt(product / largerEigenvalue());
  }

  /** Returns the shorter of the two elastic periods, s. */
  public double secondPeriod() {
    return 2 * Math.PI / Math.sqrt(largerEigenvalue());
  }

  /** Returns into how many steps to divide a record's step so that both modes are followed. */
  public int substeps(double recordStep) {
    double step =
        Math.min(FIRST_MODE_STEP * firstPeriod(), SECOND_MODE_STEP * secondPeriod())
            / (2 * Math.PI);
    return (int) Math.ceil(recordStep / step);
  }

  private double largerEigenvalue() {
    double onPier = (pier.stiffness() + bearings.stiffness()) / pierMass;
    double onDeck = bearings.stiffness() / deckMass;
    double half = (onPier - onDeck) / 2;
    return (onPier + onDeck) / 2
        + Math.sqrt(half * half + onDeck * bearings.stiffness() / pierMass);
  }
}
