package dev.fragilis.internal.risk;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.math.Kernels;
import java.util.List;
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

  private final HazardCurve hazard;
  private final Rule rule;
  private final LognormalIntegral closedForm;
  private @Nullable Shaking smooth;

  /** Prepares the integral. One instance serves one thread. */
  public RiskIntegral(HazardCurve hazard, Rule rule) {
    this.hazard = hazard;
    this.rule = rule;
    closedForm = new LognormalIntegral(hazard);
  }

  /** Returns the rate of damage, in the hazard curve's own terms: a year, or an event. */
  public double of(DamageCurve curve) {
    if (hazard.size() == 0) {
      return 0;
    }
    if (rule == Rule.OPENQUAKE) {
      return binned(curve);
    }
    if (curve instanceof LognormalCurve) {
      return closedForm.of(List.of(curve), Kernels.plain())[0];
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

  /** Returns the rate of damage for each of many curves, such as a posterior's. */
  public double[] of(List<DamageCurve> curves, Kernels kernels) {
    boolean closed =
        rule == Rule.EXACT
            && hazard.size() > 0
            && curves.stream().allMatch(LognormalCurve.class::isInstance);
    return closed
        ? closedForm.of(curves, kernels)
        : curves.stream().mapToDouble(this::of).toArray();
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
