package dev.fragilis.internal.motion;

import java.util.Arrays;
import java.util.List;

/** The instrumental seismic intensity of the Japan Meteorological Agency, before its rounding. */
public final class JmaIntensity {
  /** The level that counts is the one that the shaking exceeds for this many seconds in all. */
  private static final double LASTING = 0.3;

  /** The high-cut filter's polynomial in (f / 10 Hz) squared, highest power first. */
  private static final double[] HIGH_CUT = {0.000155, 0.00134, 0.009664, 0.0557, 0.241, 0.694, 1};

  private JmaIntensity() {}

  /**
   * Returns the intensity of a station's components, which share a time step. The scale is defined
   * for three; fewer give a lower bound.
   */
  public static double of(List<Accelerogram> components) {
    double step = components.get(0).step();
    double[] squares =
        new double[components.stream().mapToInt(Accelerogram::points).max().orElse(0)];
    for (Accelerogram component : components) {
      Accelerogram filtered = FourierSpectrum.of(component).filtered(JmaIntensity::gain);
      for (int i = 0; i < component.points(); i++) {
        squares[i] += filtered.at(i) * filtered.at(i);
      }
    }
    Arrays.sort(squares);
    int above = (int) Math.max(1, Math.min(squares.length, Math.round(LASTING / step)));
    double gal = 100 * Math.sqrt(squares[squares.length - above]);
    return 2 * StrictMath.log10(gal) + 0.94;
  }

  private static double gain(double frequency) {
    if (frequency == 0) {
      return 0;
    }
    double highCut = 0;
    for (double coefficient : HIGH_CUT) {
      highCut = highCut * (frequency * frequency / 100) + coefficient;
    }
    double lowCut = -StrictMath.expm1(-8 * frequency * frequency * frequency);
    return Math.sqrt(lowCut / (highCut * frequency));
  }
}
