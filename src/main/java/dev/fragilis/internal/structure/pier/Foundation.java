package dev.fragilis.internal.structure.pier;

import dev.fragilis.internal.site.Layer;
import dev.fragilis.internal.site.SoilColumn;
import java.io.Serializable;

/**
 * A rigid footing on a grid of cast-in-place piles, with the springs of the highway code.
 *
 * @param depth of the pile heads below the ground
 * @param damping the damping ratio of the springs
 * @param coupled whether to use the full matrix of fixed-head piles, instead of two separate
 *     springs
 * @param poissonRatio of the soil
 */
public record Foundation(
    Footing footing,
    Piles piles,
    double depth,
    double damping,
    boolean coupled,
    double poissonRatio)
    implements Serializable {
  /** The plate of the loading test to which the code refers subgrade reaction, m. */
  private static final double PLATE = 0.3;

  /** Soil slower than this is taken at 80% of its velocity, for the strain of an earthquake. */
  private static final double SOFT_BELOW = 300;

  /** A block of concrete; its length lies in the direction of shaking. */
  public record Footing(double length, double width, double thickness) implements Serializable {
    public Footing {
      if (!(length > 0 && width > 0 && thickness > 0)) {
        throw new IllegalArgumentException("The sides of the footing must be above 0.");
      }
    }

    double mass() {
      return Pier.CONCRETE_DENSITY * length * width * thickness;
    }

    /** Returns the moment of inertia about the middle of its underside. */
    double inertia() {
      return mass() * (length * length / 12 + thickness * thickness / 3);
    }
  }

  /** So many rows, one behind another in the direction of shaking, of so many piles each. */
  public record Piles(
      int rows, int perRow, double spacing, double diameter, double length, double modulus)
      implements Serializable {
    public Piles {
      if (!(rows >= 1 && perRow >= 1 && diameter > 0 && modulus > 0 && spacing >= diameter)) {
        throw new IllegalArgumentException(
            "The piles need a number, diameter and modulus above 0, and must not overlap.");
      }
      if (!(length >= 10 * diameter)) {
        throw new IllegalArgumentException("The springs hold for piles 10 diameters long or more.");
      }
    }

    double bendingStiffness() {
      return modulus * Math.PI * Math.pow(diameter, 4) / 64;
    }

    double axialSpring() {
      double area = Math.PI * diameter * diameter / 4;
      return (0.031 * length / diameter - 0.15) * area * modulus / length;
    }

    double sumOfSquaredOffsets() {
      return spacing * spacing * perRow * rows * (rows * (double) rows - 1) / 12;
    }
  }

  /** The stiffness of the pile heads in sway (N/m), in rocking (N m), and between the two (N). */
  public record Springs(double sway, double rocking, double coupling) {}

  public Foundation {
    if (!(depth >= 0 && damping >= 0 && damping < 1 && poissonRatio >= 0 && poissonRatio <= 0.5)) {
      throw new IllegalArgumentException(
          "The depth must be 0 or more, damping in [0, 1), and Poisson's ratio in [0, 0.5].");
    }
  }

  /** Returns the springs in this soil. */
  public Springs springs(SoilColumn soil) {
    double beta = characteristicValue(soil);
    double bending = piles.bendingStiffness() * piles.rows() * piles.perRow() * beta;
    double axial = piles.axialSpring() * piles.sumOfSquaredOffsets();
    double sway = 4 * bending * beta * beta;
    return coupled
        ? new Springs(sway, axial + 2 * bending, -2 * bending * beta)
        : new Springs(sway, axial + bending, 0);
  }

  /**
   * Solves for beta, whose reciprocal is the depth of soil that resists the pile. The fourth root
   * makes the iteration contract.
   */
  double characteristicValue(SoilColumn soil) {
    double beta = 0.25 / piles.diameter();
    for (int pass = 0; pass < 500; pass++) {
      double loadedWidth = Math.sqrt(piles.diameter() / beta);
      double reaction = meanModulus(soil, 1 / beta) / PLATE * Math.pow(loadedWidth / PLATE, -0.75);
      double next = Math.pow(reaction * piles.diameter() / (4 * piles.bendingStiffness()), 0.25);
      if (Math.abs(next - beta) < 1e-10 * beta) {
        return next;
      }
      // Shorter steps settle it where it swings across a sharp rise in stiffness.
      beta += (next - beta) / (pass < 20 ? 1 : 8);
    }
    return beta;
  }

  private double meanModulus(SoilColumn soil, double reach) {
    double bottom = depth + reach;
    double inBase = Math.max(0, bottom - Math.max(depth, soil.depth()));
    double sum = inBase * modulus(soil.base().density(), soil.base().velocity());
    for (Layer layer : soil.layers()) {
      double within =
          Math.min(bottom, layer.top() + layer.thickness()) - Math.max(depth, layer.top());
      sum += Math.max(0, within) * modulus(layer.density(), layer.velocity());
    }
    return sum / reach;
  }

  private double modulus(double density, double velocity) {
    double softened = velocity < SOFT_BELOW ? 0.8 * velocity : velocity;
    return 2 * (1 + poissonRatio) * density * softened * softened;
  }
}
