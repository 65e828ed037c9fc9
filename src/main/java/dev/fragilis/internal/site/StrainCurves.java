package dev.fragilis.internal.site;

import java.io.Serializable;

/**
 * How one layer softens and damps with shear strain. Strain and damping are ratios, not percent.
 */
public interface StrainCurves extends Serializable {
  /** Returns the secant modulus over the small-strain modulus. */
  double modulusRatio(double strain);

  /** Returns the damping ratio. */
  double damping(double strain);
}
