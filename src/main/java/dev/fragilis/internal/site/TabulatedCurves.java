package dev.fragilis.internal.site;

import java.util.Arrays;

/** Curves given as points: linear in the logarithm of strain between them, and level beyond. */
public final class TabulatedCurves implements Soil, StrainCurves {
  private static final long serialVersionUID = 1L;

  private final double[] logStrains;
  private final double[] modulusRatios;
  private final double[] dampings;

  /** Takes the modulus ratio and the damping ratio at each of the rising strains. */
  public TabulatedCurves(double[] strains, double[] modulusRatios, double[] dampings) {
    int points = strains.length;
    if (points == 0 || modulusRatios.length != points || dampings.length != points) {
      throw new IllegalArgumentException("Each strain needs one modulus ratio and one damping.");
    }
    for (int i = 0; i < points; i++) {
      if (!(strains[i] > (i == 0 ? 0 : strains[i - 1]))) {
        throw new IllegalArgumentException(
            "Strains must be above 0 and rise, and point " + (i + 1) + " does not.");
      }
      if (!(modulusRatios[i] > 0 && modulusRatios[i] <= 1 && dampings[i] >= 0 && dampings[i] < 1)) {
        throw new IllegalArgumentException(
            "Point " + (i + 1) + " needs a modulus ratio in (0, 1] and a damping ratio in [0, 1).");
      }
    }
    this.logStrains = Arrays.stream(strains).map(Math::log).toArray();
    this.modulusRatios = modulusRatios.clone();
    this.dampings = dampings.clone();
  }

  /** Returns a soil that keeps its stiffness and this damping at every strain. */
  public static TabulatedCurves linear(double damping) {
    return new TabulatedCurves(new double[] {1}, new double[] {1}, new double[] {damping});
  }

  @Override
  public StrainCurves confinedAt(double meanStress) {
    return this;
  }

  @Override
  public double modulusRatio(double strain) {
    return interpolate(modulusRatios, strain);
  }

  @Override
  public double damping(double strain) {
    return interpolate(dampings, strain);
  }

  private double interpolate(double[] values, double strain) {
    double x = Math.log(strain);
    int found = Arrays.binarySearch(logStrains, x);
    if (found >= 0) {
      return values[found];
    }
    int above = -found - 1;
    if (above == 0 || above == values.length) {
      return values[Math.max(0, above - 1)];
    }
    double share = (x - logStrains[above - 1]) / (logStrains[above] - logStrains[above - 1]);
    return values[above - 1] + share * (values[above] - values[above - 1]);
  }
}
