package dev.fragilis.internal.site;

import java.io.Serializable;

/**
 * A slice of a stratum, thin enough to have one strain.
 *
 * @param stratum the number of its stratum, from 0 at the surface
 * @param top the depth of its top
 * @param velocity its shear-wave velocity at small strain
 */
public record Layer(
    int stratum, double top, double thickness, double velocity, double density, StrainCurves curves)
    implements Serializable {
  /** Returns the depth of its middle. */
  public double depth() {
    return top + thickness / 2;
  }

  Layer withVelocity(double changed) {
    return new Layer(stratum, top, thickness, changed, density, curves);
  }
}
