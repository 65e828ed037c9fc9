package dev.fragilis.internal.risk;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A curve that is linear between its points, 0 below the first and flat beyond the last. */
public final class TabulatedCurve implements DamageCurve {
  private final double[] levels;
  private final double[] values;

  /** Takes rising intensities, and a value for each. */
  public TabulatedCurve(double[] levels, double[] values) {
    this.levels = levels.clone();
    this.values = values.clone();
  }

  @Override
  public double at(double intensity) {
    int found = Arrays.binarySearch(levels, intensity);
    int below = found >= 0 ? found : -found - 2;
    if (below < 0) {
      return 0;
    }
    if (below == levels.length - 1) {
      return values[below];
    }
    double share = (intensity - levels[below]) / (levels[below + 1] - levels[below]);
    return values[below] + share * (values[below + 1] - values[below]);
  }

  /** Returns the intensities between points at which the curve passes through a value. */
  DoubleStream reaching(double value) {
    return IntStream.range(1, levels.length)
        .filter(i -> (values[i - 1] - value) * (values[i] - value) < 0)
        .mapToDouble(
            i ->
                levels[i]
                    - (levels[i] - levels[i - 1])
                        * (values[i] - value)
                        / (values[i] - values[i - 1]));
  }

  @Override
  public double[] corners() {
    return levels.clone();
  }
}
