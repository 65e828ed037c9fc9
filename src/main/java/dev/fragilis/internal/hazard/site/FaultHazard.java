package dev.fragilis.internal.hazard.site;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.motion.fault.Rupture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The PGA hazard at one site. A renewal fault has no single annual rate, so rates here are means
 * over a stated number of coming years.
 */
public record FaultHazard(List<Source> sources) {
  /** Every level of interest, in m/s2, has a logarithm within this of 0. */
  private static final double WIDEST_LOG = 30;

  /**
   * One way for a fault to break, as the site feels it.
   *
   * @param eventRate earthquakes of this kind a year
   * @param median their median PGA at the site
   */
  public record Source(
      ActiveFault fault, Rupture rupture, double eventRate, double distance, double median) {
    /** Returns the annual rate at which it exceeds a level. */
    public double rateAt(double level) {
      return eventRate * exceedance(level);
    }

    private double exceedance(double level) {
      return fault.attenuation().exceedance(level, median);
    }
  }

  public FaultHazard {
    sources = List.copyOf(sources);
  }

  /** Returns the hazard that faults bring to a site over the coming years. */
  public static FaultHazard of(List<ActiveFault> faults, Place site, double years) {
    List<Source> sources = new ArrayList<>();
    for (ActiveFault fault : faults) {
      double rate = fault.recurrence().count(years).mean() / years;
      for (Rupture rupture : fault.fault().ruptures()) {
        double distance = rupture.distanceFrom(site);
        double median = fault.attenuation().median(rupture.magnitude(), distance, rupture.depth());
        sources.add(new Source(fault, rupture, rate * rupture.share(), distance, median));
      }
    }
    return new FaultHazard(sources);
  }

  /** Returns the annual rate of exceeding a level. */
  public double rateAt(double level) {
    return sources.stream().mapToDouble(source -> source.rateAt(level)).sum();
  }

  /**
   * Returns the level that is exceeded at an annual rate: NaN if earthquakes are rarer than that.
   */
  public double levelAt(double rate) {
    UnivariateFunction excess = logLevel -> rateAt(Math.exp(logLevel)) / rate - 1;
    return excess.value(-WIDEST_LOG) > 0 && excess.value(WIDEST_LOG) < 0
        ? Math.exp(new BrentSolver(1e-10).solve(500, excess, -WIDEST_LOG, WIDEST_LOG))
        : Double.NaN;
  }

  /** Returns each source's share of the rate of exceeding a level: NaN where none can. */
  public double[] contributions(double level) {
    double total = rateAt(level);
    return sources.stream().mapToDouble(source -> source.rateAt(level) / total).toArray();
  }

  /**
   * Returns the annual rate of shaking within the bin of each of two or more rising levels. Bins
   * meet at geometric means, the first reaches as far below its level as above, and the last has no
   * upper end.
   */
  public double[] binRates(double[] levels) {
    double[] rates = new double[levels.length];
    double above = 0;
    for (int i = levels.length - 1; i >= 0; i--) {
      double below = i > 0 ? levels[i - 1] : levels[0] * levels[0] / levels[1];
      double exceeding = rateAt(Math.sqrt(below * levels[i]));
      rates[i] = exceeding - above;
      above = exceeding;
    }
    return rates;
  }

  /**
   * Tabulates the hazard with one source to a fault. The ruptures of a fault share its recurrence,
   * and so are mixed into one curve instead of being added as if they were independent.
   */
  public SiteHazard tabulated(String site, double[] levels) {
    return new SiteHazard(
        site,
        sources.stream()
            .map(Source::fault)
            .distinct()
            .map(
                fault ->
                    new HazardSource(
                        fault.fault().name(),
                        fault.recurrence(),
                        HazardCurve.of(
                            levels, Arrays.stream(levels).map(x -> perEvent(fault, x)).toArray())))
            .toList());
  }

  /** Returns the probability that one earthquake of a fault exceeds a level. */
  public double perEvent(ActiveFault fault, double level) {
    double sum = 0;
    for (Source source : sources) {
      if (source.fault().equals(fault)) {
        sum += source.rupture().share() * source.exceedance(level);
      }
    }
    return Math.min(1, sum);
  }
}
