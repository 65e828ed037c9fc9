package dev.fragilis.internal.site;

/**
 * The curves of Darendeli (2001) at 1 Hz and ten cycles.
 *
 * @param plasticityIndex in percent; 0 for sand
 * @param overconsolidation the overconsolidation ratio
 */
public record Darendeli(double plasticityIndex, double overconsolidation) implements Soil {
  private static final double CURVATURE = 0.919;
  private static final double MASING_SCALE = 0.6329 - 0.00566 * Math.log(10);
  private static final double C1 = (-1.1143 * CURVATURE + 1.8618) * CURVATURE + 0.2523;
  private static final double C2 = (0.0805 * CURVATURE - 0.0710) * CURVATURE - 0.0095;
  private static final double C3 = (-0.0005 * CURVATURE + 0.0002) * CURVATURE + 0.0003;

  /** Where, in reference strains, the formula's damping peaks; it is held there, not let fall. */
  private static final double PEAK_DAMPING_AT = 55;

  public Darendeli {
    if (!(plasticityIndex >= 0 && overconsolidation >= 1)) {
      throw new IllegalArgumentException(
          "The plasticity index must be 0 or more, and the overconsolidation ratio 1 or more.");
    }
  }

  @Override
  public StrainCurves confinedAt(double meanStress) {
    double atmospheres = meanStress / ATMOSPHERE;
    double referencePercent =
        (0.0352 + 0.0010 * plasticityIndex * Math.pow(overconsolidation, 0.3246))
            * Math.pow(atmospheres, 0.3483);
    double leastDampingPercent =
        (0.8005 + 0.0129 * plasticityIndex * Math.pow(overconsolidation, -0.1069))
            * Math.pow(atmospheres, -0.2889);
    return new Curves(referencePercent / 100, leastDampingPercent / 100);
  }

  private record Curves(double referenceStrain, double leastDamping) implements StrainCurves {
    @Override
    public double modulusRatio(double strain) {
      return hyperbola(strain / referenceStrain);
    }

    @Override
    public double damping(double strain) {
      double x = Math.min(strain / referenceStrain, PEAK_DAMPING_AT);
      // The closed form cancels at small strain, where its series starts 2x / 3.
      double loop = x < 1e-4 ? 2 * x / 3 : 4 * (1 + x) * (x - Math.log1p(x)) / (x * x) - 2;
      double percent = 100 / Math.PI * loop;
      double masing = percent * (C1 + percent * (C2 + percent * C3));
      return leastDamping + MASING_SCALE * Math.pow(hyperbola(x), 0.1) * masing / 100;
    }

    private static double hyperbola(double x) {
      return 1 / (1 + Math.pow(x, CURVATURE));
    }
  }
}
