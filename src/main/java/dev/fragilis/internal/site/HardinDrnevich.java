package dev.fragilis.internal.site;

/**
 * The hyperbola of Hardin and Drnevich (1972), with damping that rises as the modulus falls.
 *
 * @param referenceStrain the strain that halves the modulus, under one atmosphere
 * @param stressExponent the power of the mean effective stress by which that strain grows
 */
public record HardinDrnevich(
    double referenceStrain, double stressExponent, double minDamping, double maxDamping)
    implements Soil, StrainCurves {
  public HardinDrnevich {
    if (!(referenceStrain > 0 && stressExponent >= 0)) {
      throw new IllegalArgumentException(
          "The reference strain must be above 0, and the stress exponent 0 or more.");
    }
    if (!(minDamping >= 0 && minDamping <= maxDamping && maxDamping < 1)) {
      throw new IllegalArgumentException("Damping must rise from 0 or more to less than 1.");
    }
  }

  @Override
  public StrainCurves confinedAt(double meanStress) {
    double confined = referenceStrain * Math.pow(meanStress / ATMOSPHERE, stressExponent);
    return new HardinDrnevich(confined, 0, minDamping, maxDamping);
  }

  @Override
  public double modulusRatio(double strain) {
    return 1 / (1 + strain / referenceStrain);
  }

  @Override
  public double damping(double strain) {
    return maxDamping - (maxDamping - minDamping) * modulusRatio(strain);
  }
}
