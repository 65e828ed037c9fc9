package dev.fragilis.internal.risk;

import dev.fragilis.internal.hazard.HazardCurve;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfcx;
import org.jspecify.annotations.Nullable;

/** The integral of damage curves over one hazard curve. */
public final class RiskIntegral {
  /** How the hazard is read between its points. */
  public enum Rule {
    /** Log-log linear, and integrated exactly; what lies beyond the last point counts there. */
    EXACT,
    /** OpenQuake's sum of F(x_i) (rate_(i-1) - rate_(i+1)) / 2, the end rates repeated. */
    OPENQUAKE
  }

  private static final double ROOT_HALF = Math.sqrt(0.5);

  private final HazardCurve hazard;
  private final Rule rule;
  private final double[] logLevels;
  private final double[] slopes;
  private @Nullable Shaking smooth;

  /** Prepares the integral. One instance serves one thread. */
  public RiskIntegral(HazardCurve hazard, Rule rule) {
    this.hazard = hazard;
    this.rule = rule;
    logLevels = Arrays.stream(hazard.levels()).map(Math::log).toArray();
    slopes = IntStream.range(0, hazard.size() - 1).mapToDouble(hazard::slope).toArray();
  }

  /** Returns the rate of damage, in the hazard curve's own terms: a year, or an event. */
  public double of(DamageCurve curve) {
    if (hazard.size() == 0) {
      return 0;
    }
    if (rule == Rule.OPENQUAKE) {
      return binned(curve);
    }
    if (curve instanceof LognormalCurve lognormal) {
      return closedForm(lognormal);
    }
    double[] corners = curve.corners();
    if (corners.length > 0) {
      return Shaking.of(hazard, corners).integrate(curve::at);
    }
    if (smooth == null) {
      smooth = Shaking.of(hazard, corners);
    }
    return smooth.integrate(curve::at);
  }

  /**
   * By parts the integral is F(x_0) rate_0 plus that of rate dF. On a span of slope k the latter is
   * a constant times a difference of Phi(z + k beta). The constant overflows where Phi underflows,
   * so each end is written as rate phi(z) times Mills' ratio, on the side where that is small.
   */
  private double closedForm(LognormalCurve curve) {
    double logMedian = Math.log(curve.median());
    double beta = curve.beta();
    double z = (logLevels[0] - logMedian) / beta;
    double height = 0.5 * hazard.rate(0) * Math.exp(-z * z / 2);
    double sum = hazard.rate(0) * curve.at(hazard.level(0));
    for (int i = 0; i < slopes.length; i++) {
      double nextZ = (logLevels[i + 1] - logMedian) / beta;
      double nextHeight = 0.5 * hazard.rate(i + 1) * Math.exp(-nextZ * nextZ / 2);
      double shift = slopes[i] * beta;
      sum += tail(height, z + shift) - tail(nextHeight, nextZ + shift);
      if (z + shift < 0 && nextZ + shift >= 0) {
        sum += hazard.rate(i) * Math.exp(shift * (z + shift / 2));
      }
      z = nextZ;
      height = nextHeight;
    }
    return sum;
  }

  private static double tail(double height, double z) {
    return z < 0 ? -height * Erfcx.value(-z * ROOT_HALF) : height * Erfcx.value(z * ROOT_HALF);
  }

  private double binned(DamageCurve curve) {
    int last = hazard.size() - 1;
    // That engine takes no logarithm of a rate, so a rate of 0 is a point like any other.
    boolean endsAtZero = Double.isFinite(hazard.neverExceeded());
    double sum = endsAtZero ? curve.at(hazard.neverExceeded()) * hazard.rate(last) / 2 : 0;
    for (int i = 0; i <= last; i++) {
      double next = i == last && endsAtZero ? 0 : hazard.rate(Math.min(last, i + 1));
      sum += curve.at(hazard.level(i)) * (hazard.rate(Math.max(0, i - 1)) - next) / 2;
    }
    return sum;
  }
}
