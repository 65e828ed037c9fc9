package dev.fragilis.internal.structure;

import java.io.Serializable;

/**
 * The two-mass bridge of Dang et al., with what it takes to fail it.
 *
 * @param deckMass kg
 */
public record BearingBridge(double deckMass, Pier pier, Bearings bearings) implements Serializable {

  /**
   * All the piers together.
   *
   * @param mass kg
   * @param ductilityLimit the pier fails at this multiple of its yield displacement
   */
  public record Pier(double mass, Bilinear spring, double damping, double ductilityLimit)
      implements Serializable {
    public Pier {
      if (!(mass > 0 && damping >= 0 && ductilityLimit > 0)) {
        throw new IllegalArgumentException("a pier needs a positive mass and ductility limit");
      }
    }

    /** Returns the displacement at which the pier fails, m. */
    public double failureDisplacement() {
      return ductilityLimit * spring.yieldDisplacement();
    }
  }

  /**
   * Equal bearings side by side, which differ only in the strain at which they rupture.
   *
   * @param spring of all of them together
   * @param rubberThickness m
   * @param failsAt the number of ruptures that fails the bridge
   */
  public record Bearings(
      int count, Bilinear spring, double damping, double rubberThickness, int failsAt)
      implements Serializable {
    public Bearings {
      if (!(damping >= 0 && rubberThickness > 0 && failsAt >= 1 && failsAt <= count)) {
        throw new IllegalArgumentException("bearings need a thickness, and must be able to fail");
      }
    }

    /** Returns the shear strain at a displacement in m, percent. */
    public double strain(double displacement) {
      return 100 * displacement / rubberThickness;
    }

    /** Returns the displacement at a shear strain in percent, m. */
    public double displacement(double strain) {
      return strain / 100 * rubberThickness;
    }
  }

  public BearingBridge {
    if (!(deckMass > 0)) {
      throw new IllegalArgumentException("a deck needs a positive mass");
    }
  }

  /** Returns the masses, springs and dashpots. */
  public TwoMassBridge dynamics() {
    return new TwoMassBridge(
        deckMass, pier.mass, pier.spring, pier.damping, bearings.spring, bearings.damping);
  }
}
