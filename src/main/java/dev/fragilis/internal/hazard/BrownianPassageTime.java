package dev.fragilis.internal.hazard;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * A renewal process whose intervals are inverse Gaussian.
 *
 * @param meanInterval the mean time between events, years
 * @param aperiodicity the coefficient of variation of that time
 * @param elapsed years since the last event
 */
public record BrownianPassageTime(double meanInterval, double aperiodicity, double elapsed)
    implements Recurrence {
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(8);
  private static final int MOST_PANELS = 2000;
  private static final double NEGLIGIBLE = 1e-15;

  public BrownianPassageTime {
    if (!(meanInterval > 0 && aperiodicity > 0 && elapsed >= 0)
        || !Double.isFinite(meanInterval + aperiodicity + elapsed)) {
      throw new IllegalArgumentException(
          "the mean interval and aperiodicity must be positive, and the elapsed time 0 or more");
    }
  }

  @Override
  public double probability(double years) {
    return -Math.expm1(logSurvival(elapsed + years) - logSurvival(elapsed));
  }

  @Override
  public EventCount count(double years) {
    List<Double> atLeast = new ArrayList<>();
    double next = probability(years);
    while (next > 0 && (atLeast.isEmpty() || next > NEGLIGIBLE * atLeast.get(0))) {
      atLeast.add(next);
      next = Math.min(next, firstAndMore(atLeast.size(), years));
    }
    return new Count(List.copyOf(atLeast));
  }

  /** The probability that the next event and so many more all come within the years. */
  private double firstAndMore(int more, double years) {
    // A sum of inverse Gaussian intervals is inverse Gaussian.
    var rest = new BrownianPassageTime(more * meanInterval, aperiodicity / Math.sqrt(more), 0);
    double squared = aperiodicity * aperiodicity;
    double finestDetail = meanInterval * Math.min(squared, 0.05 / squared);
    int panels = (int) Math.min(MOST_PANELS, Math.ceil(years / finestDetail));
    double half = years / panels / 2;
    double logSurvived = logSurvival(elapsed);
    double sum = 0;
    for (int panel = 0; panel < panels; panel++) {
      double middle = (2 * panel + 1) * half;
      sum +=
          PANEL.integrate(
              node -> {
                double first = middle + half * node;
                return Math.exp(logDensity(elapsed + first) - logSurvived)
                    * rest.probability(years - first);
              });
    }
    return sum * half;
  }

  private double logDensity(double time) {
    double ratio = time / meanInterval;
    double variance = aperiodicity * aperiodicity;
    return -(ratio - 1) * (ratio - 1) / (2 * variance * ratio)
        - 0.5 * Math.log(2 * Math.PI * variance * ratio * time * time);
  }

  /**
   * The logarithm of 1 - F, where F = Phi((u - 1/u)/a) + exp(2/a^2) Phi(-(u + 1/u)/a). As written
   * that overflows for a small a, and cancels for an overdue source; with erfcx it does neither.
   */
  private double logSurvival(double time) {
    if (time <= 0) {
      return 0;
    }
    double u = Math.sqrt(time / meanInterval);
    double near = (u - 1 / u) / (aperiodicity * Math.sqrt(2));
    double far = (u + 1 / u) / (aperiodicity * Math.sqrt(2));
    if (near < 0) {
      return Math.log1p(-0.5 * Math.exp(-near * near) * (Erfcx.value(-near) + Erfcx.value(far)));
    }
    return -near * near + Math.log(0.5 * (Erfcx.value(near) - Erfcx.value(far)));
  }

  /** A count given by the probabilities of at least 1, 2, ... events. */
  private record Count(List<Double> atLeast) implements EventCount {
    @Override
    public double mean() {
      return atLeast.stream().mapToDouble(Double::doubleValue).sum();
    }

    @Override
    public double probabilityOfAny(double perEvent) {
      double sum = 0;
      double firstEffect = perEvent;
      for (double reached : atLeast) {
        sum += reached * firstEffect;
        firstEffect *= 1 - perEvent;
      }
      return sum;
    }
  }
}
