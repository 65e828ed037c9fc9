package dev.fragilis.internal.site;

import java.io.Serializable;

/** A kind of soil, whose curves may depend on how firmly it is confined. */
public interface Soil extends Serializable {
  /** One standard atmosphere in pascals, the reference stress of the empirical curves. */
  double ATMOSPHERE = 101_325;

  /** Returns the curves under a mean effective stress, in pascals. */
  StrainCurves confinedAt(double meanStress);
}
