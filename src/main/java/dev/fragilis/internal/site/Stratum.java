package dev.fragilis.internal.site;

import java.io.Serializable;

/** One soil of a boring log, whose shear-wave velocity is linear from its top to its bottom. */
public record Stratum(
    double thickness, double topVelocity, double bottomVelocity, double density, Soil soil)
    implements Serializable {
  public Stratum {
    if (!(thickness > 0 && topVelocity > 0 && bottomVelocity > 0 && density > 0)) {
      throw new IllegalArgumentException("Thickness, velocity and density must be above 0.");
    }
  }

  /** Describes a stratum of one velocity. */
  public Stratum(double thickness, double velocity, double density, Soil soil) {
    this(thickness, velocity, velocity, density, soil);
  }
}
