package dev.fragilis.internal.site;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Layers of soil, from the surface down, on a half-space. */
public record SoilColumn(List<Layer> layers, Bedrock base) implements Serializable {
  private static final double GRAVITY = 9.80665;
  private static final double WATER_DENSITY = 1000;
  private static final int MOST_LAYERS = 1000;

  /** The mean stress over the vertical one, with a coefficient of earth pressure at rest of 0.5. */
  private static final double MEAN_STRESS_RATIO = 2.0 / 3;

  public SoilColumn {
    layers = List.copyOf(layers);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("A soil column needs at least one layer.");
    }
  }

  /**
   * Cuts each stratum into equal layers, and gives each the curves of its own effective stress.
   *
   * @param waterTable the depth of the water table; infinite in dry ground
   * @param thickest the most that a layer may measure
   */
  public static SoilColumn of(
      List<Stratum> strata, Bedrock base, double waterTable, double thickest) {
    if (!(strata.stream().mapToDouble(Stratum::thickness).sum() / thickest <= MOST_LAYERS)) {
      throw new IllegalArgumentException("The column has over " + MOST_LAYERS + " layers.");
    }
    List<Layer> layers = new ArrayList<>();
    double top = 0;
    double massAbove = 0;
    for (int s = 0; s < strata.size(); s++) {
      Stratum stratum = strata.get(s);
      int slices = Math.max(1, (int) Math.ceil(stratum.thickness() / thickest - 1e-9));
      double thickness = stratum.thickness() / slices;
      for (int i = 0; i < slices; i++) {
        double water = WATER_DENSITY * Math.max(0, top + thickness / 2 - waterTable);
        double stress = GRAVITY * (massAbove + stratum.density() * thickness / 2 - water);
        if (!(stress > 0)) {
          throw new IllegalArgumentException(
              "Stratum " + (s + 1) + " is no denser than the water that it lies in.");
        }
        double rise = (stratum.bottomVelocity() - stratum.topVelocity()) * (i + 0.5) / slices;
        StrainCurves curves = stratum.soil().confinedAt(MEAN_STRESS_RATIO * stress);
        layers.add(
            new Layer(s, top, thickness, stratum.topVelocity() + rise, stratum.density(), curves));
        top += thickness;
        massAbove += stratum.density() * thickness;
      }
    }
    return new SoilColumn(layers, base);
  }

  /** Returns the depth of the base. */
  public double depth() {
    Layer last = layers.get(layers.size() - 1);
    return last.top() + last.thickness();
  }

  /** Returns the first natural period at small strain, with the base held still. */
  public double period() {
    // By Sturm's theorem the standing wave's phase at the base grows with frequency, and the first
    // mode is where it reaches a quarter turn.
    double low = 0;
    double high = 1;
    while (phaseAtBase(high) < Math.PI / 2) {
      high *= 2;
    }
    while (high - low > 1e-12 * high) {
      double middle = (low + high) / 2;
      if (phaseAtBase(middle) < Math.PI / 2) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 2 * Math.PI / high;
  }

  private double phaseAtBase(double angularFrequency) {
    double phase = 0;
    double impedanceAbove = 0;
    for (Layer layer : layers) {
      double impedance = layer.density() * layer.velocity();
      phase = Math.atan(impedanceAbove / impedance * Math.tan(phase));
      phase += angularFrequency * layer.thickness() / layer.velocity();
      if (phase >= Math.PI / 2) {
        break;
      }
      impedanceAbove = impedance;
    }
    return phase;
  }
}
