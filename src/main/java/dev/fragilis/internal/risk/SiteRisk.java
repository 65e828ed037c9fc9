package dev.fragilis.internal.risk;

import dev.fragilis.internal.hazard.EventCount;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.SiteHazard;
import java.util.List;
import java.util.stream.IntStream;

/** Damage curves against all the sources of one site, over the coming years. */
public final class SiteRisk {
  private final List<HazardSource> sources;
  private final double years;
  private final RiskIntegral.Rule rule;
  private final List<RiskIntegral> integrals;
  private final List<EventCount> counts;

  /** Prepares the integrals. One instance serves one thread. */
  public SiteRisk(SiteHazard site, double years, RiskIntegral.Rule rule) {
    this(
        site.sources(),
        years,
        rule,
        site.sources().stream().map(source -> source.recurrence().count(years)).toList());
  }

  private SiteRisk(
      List<HazardSource> sources, double years, RiskIntegral.Rule rule, List<EventCount> counts) {
    this.sources = sources;
    this.years = years;
    this.rule = rule;
    this.counts = counts;
    integrals = sources.stream().map(source -> new RiskIntegral(source.perEvent(), rule)).toList();
  }

  /** Returns an instance for another thread, without counting the sources' events again. */
  public SiteRisk copy() {
    return new SiteRisk(sources, years, rule, counts);
  }

  /** Returns the annual rate of exceeding a level, averaged over the years. */
  public double rateAt(double level) {
    return annualRate(
        sources.stream().mapToDouble(source -> source.perEvent().rateAt(level)).toArray());
  }

  /** Returns, for each source, the integral of the curve for one event. */
  public double[] perEvent(DamageCurve curve) {
    return integrals.stream().mapToDouble(integral -> integral.of(curve)).toArray();
  }

  /** Returns one source's events a year, averaged over the years. */
  public double eventRate(int source) {
    return counts.get(source).mean() / years;
  }

  /** Returns the annual rate of damage, averaged over the years. */
  public double annualRate(double[] perEvent) {
    return IntStream.range(0, perEvent.length).mapToDouble(s -> eventRate(s) * perEvent[s]).sum();
  }

  /** Returns the probability of damage within the years. */
  public double probability(double[] perEvent) {
    return union(
        IntStream.range(0, perEvent.length)
            .mapToDouble(source -> counts.get(source).probabilityOfAny(perEvent[source]))
            .toArray());
  }

  /** Returns the probability that any of several independent perils strikes. */
  public static double union(double... probabilities) {
    double any = 0;
    for (double probability : probabilities) {
      any += (1 - any) * probability;
    }
    return any;
  }

  /** Returns the most that shaking beyond the curves' last points could add to the annual rate. */
  public double missedAbove(DamageCurve curve) {
    double sum = 0;
    for (int source = 0; source < sources.size(); source++) {
      HazardCurve hazard = sources.get(source).perEvent();
      int last = hazard.size() - 1;
      if (last >= 0) {
        double most = curve.at(Math.min(hazard.neverExceeded(), 1e3 * hazard.level(last)));
        sum += eventRate(source) * hazard.rate(last) * (most - curve.at(hazard.level(last)));
      }
    }
    return sum;
  }

  /**
   * Returns what shaking below the curves' first points would add to the annual rate, if each
   * curve's first span went on down to a tenth of its level. Damage that needs no shaking at all is
   * not counted: no hazard curve could start low enough for it.
   */
  public double missedBelow(DamageCurve curve) {
    double sum = 0;
    for (int source = 0; source < sources.size(); source++) {
      HazardCurve hazard = sources.get(source).perEvent();
      if (hazard.size() > 0) {
        double first = hazard.level(0);
        double rise = Math.pow(10, hazard.size() > 1 ? Math.min(hazard.slope(0), 10) : 1);
        // One event cannot exceed a level with a probability above 1.
        double most = sources.get(source).recurrence() instanceof Poisson ? Double.MAX_VALUE : 1;
        double[] rates = {
          Math.max(hazard.rate(0), Math.min(most, hazard.rate(0) * rise)), hazard.rate(0)
        };
        HazardCurve below = HazardCurve.of(new double[] {first / 10, first}, rates);
        double added = new RiskIntegral(below, RiskIntegral.Rule.EXACT).of(curve);
        double floor = (rates[0] - rates[1]) * curve.at(Double.MIN_NORMAL);
        sum += eventRate(source) * (added - floor - hazard.rate(0) * curve.at(first));
      }
    }
    return sum;
  }
}
