package dev.fragilis.internal.site;

/**
 * A soil whose curves stay level beyond a strain, as a table's do beyond its last point. A formula
 * that is followed without end caps the stress, and one layer then takes all the deformation.
 */
public record LevelledSoil(Soil soil, double lastStrain) implements Soil {
  public LevelledSoil {
    if (!(lastStrain > 0)) {
      throw new IllegalArgumentException("The strain at which the curves end must be above 0.");
    }
  }

  @Override
  public StrainCurves confinedAt(double meanStress) {
    return new Curves(soil.confinedAt(meanStress), lastStrain);
  }

  private record Curves(StrainCurves curves, double lastStrain) implements StrainCurves {
    @Override
    public double modulusRatio(double strain) {
      return curves.modulusRatio(Math.min(strain, lastStrain));
    }

    @Override
    public double damping(double strain) {
      return curves.damping(Math.min(strain, lastStrain));
    }
  }
}
