package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Kernels;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.RiskIntegral;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * The probability of damage at one site in each year, at each level of deterioration. It remembers
 * its latest answers, since neighbouring bridges are often of one class, and serves one thread.
 */
final class YearlyDamage {
  private static final int MOST_KEPT = 16;

  private final RiskIntegral[][] integrals;
  private final double[][] events;
  private final Kernels kernels;
  private final int years;
  private final int draws;
  private final IdentityHashMap<List<DamageCurve>, double[][][]> kept = new IdentityHashMap<>();

  /** Takes each recurrence's expected events in each year. */
  YearlyDamage(
      SiteHazard site,
      Map<Recurrence, double[]> eventsByYear,
      List<Double> capacity,
      int years,
      int draws,
      Kernels kernels) {
    this.kernels = kernels;
    this.years = years;
    this.draws = draws;
    List<HazardSource> sources = site.sources();
    events = sources.stream().map(s -> eventsByYear.get(s.recurrence())).toArray(double[][]::new);
    integrals = new RiskIntegral[capacity.size()][sources.size()];
    for (int level = 0; level < capacity.size(); level++) {
      for (int source = 0; source < sources.size(); source++) {
        // A weaker structure under this hazard is the same structure under a stronger one.
        HazardCurve felt = sources.get(source).perEvent().scaled(1 / capacity.get(level));
        integrals[level][source] = new RiskIntegral(felt, RiskIntegral.Rule.EXACT);
      }
    }
  }

  /** Returns the probabilities as [level][year][draw], for one curve or one for each draw. */
  double[][][] of(List<DamageCurve> fragility) {
    if (kept.size() >= MOST_KEPT && !kept.containsKey(fragility)) {
      kept.clear();
    }
    return kept.computeIfAbsent(
        fragility,
        curves ->
            Arrays.stream(integrals)
                .map(level -> atLevel(level, curves))
                .toArray(double[][][]::new));
  }

  private double[][] atLevel(RiskIntegral[] sources, List<DamageCurve> curves) {
    double[][] perEvent = new double[sources.length][];
    Arrays.setAll(perEvent, source -> sources[source].of(curves, kernels));
    double[][] byYear = new double[years][];
    for (int year = 0; year < years; year++) {
      byYear[year] =
          year > 0 && likeTheYearBefore(year)
              ? byYear[year - 1]
              : inYear(year, perEvent, curves.size());
    }
    return byYear;
  }

  private boolean likeTheYearBefore(int year) {
    return Arrays.stream(events).allMatch(source -> source[year] == source[year - 1]);
  }

  private double[] inYear(int year, double[][] perEvent, int curves) {
    double[] values = new double[draws];
    for (int source = 0; source < events.length; source++) {
      for (int draw = 0; draw < curves; draw++) {
        values[draw] += events[source][year] * perEvent[source][draw];
      }
    }
    for (int draw = 0; draw < curves; draw++) {
      values[draw] = -Math.expm1(-values[draw]);
    }
    Arrays.fill(values, curves, draws, values[0]);
    return values;
  }
}
