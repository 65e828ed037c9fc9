package dev.fragilis.internal.structure.pier;

import java.io.Serializable;

/** The compressive strength of concrete, and the yield strengths of bars and hoops, in Pa. */
public record Strengths(double concrete, double bars, double hoops) implements Serializable {
  static final double MEGAPASCAL = 1e6;
  static final double STEEL_MODULUS = 200e9;

  public Strengths {
    if (!(concrete > 0 && bars > 0 && hoops > 0)) {
      throw new IllegalArgumentException("Strengths must be above 0.");
    }
  }

  /**
   * Returns Young's modulus of the concrete: 25 GPa at 24 MPa, and as the cube root of strength.
   */
  double concreteModulus() {
    return 25e9 * Math.cbrt(concrete / (24 * MEGAPASCAL));
  }

  double tensileStrength() {
    return 0.23 * MEGAPASCAL * Math.pow(concrete / MEGAPASCAL, 2.0 / 3);
  }

  double yieldStrain() {
    return bars / STEEL_MODULUS;
  }
}
