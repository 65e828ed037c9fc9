package dev.fragilis.internal.hazard;

import java.util.List;

/** The independent sources that shake one site. */
public record SiteHazard(String name, List<HazardSource> sources) {
  public SiteHazard {
    sources = List.copyOf(sources);
  }

  /** Returns a site with Poisson hazard alone. */
  public static SiteHazard of(String name, HazardCurve annual) {
    return new SiteHazard(name, List.of(HazardSource.background("background", annual)));
  }

  /** Returns the probability that a level is exceeded within the coming years. */
  public double probabilityOfExceeding(double level, double years) {
    double any = 0;
    for (HazardSource source : sources) {
      double perEvent = source.perEvent().rateAt(level);
      any += (1 - any) * source.recurrence().count(years).probabilityOfAny(perEvent);
    }
    return any;
  }
}
