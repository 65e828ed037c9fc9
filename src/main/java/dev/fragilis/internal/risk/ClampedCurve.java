package dev.fragilis.internal.risk;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * A curve with the limits of OpenQuake's formats: 0 at and below one intensity, and otherwise read
 * at the nearest intensity within a range.
 */
public record ClampedCurve(DamageCurve curve, double noDamageLimit, double lowest, double highest)
    implements DamageCurve {
  @Override
  public double at(double intensity) {
    return intensity <= noDamageLimit
        ? 0
        : curve.at(Math.max(lowest, Math.min(highest, intensity)));
  }

  @Override
  public double[] corners() {
    return DoubleStream.concat(
            DoubleStream.of(noDamageLimit, lowest, highest), Arrays.stream(curve.corners()))
        .toArray();
  }
}
