package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.stream.IntStream;

/** A site's hazard over so many years, against which the draws of a curve are summarised. */
record Exposure(SiteHazard site, double years, SiteRisk integrals, int threads) {
  private static final int BLOCK = 250;

  /**
   * One curve's risk.
   *
   * @param rate the annual rate, averaged over the years
   * @param probability that of damage within the years
   * @param bySource the mean annual rate from each source
   */
  record Risk(Estimate rate, Estimate probability, List<Double> bySource) {}

  /** Integrates each draw, and then summarises. */
  Risk of(List<DamageCurve> draws) {
    List<double[]> perEvent =
        Parallel.map(
                (draws.size() + BLOCK - 1) / BLOCK,
                threads,
                block ->
                    draws.stream()
                        .skip((long) block * BLOCK)
                        .limit(BLOCK)
                        .map(integrals.copy()::perEvent)
                        .toList())
            .stream()
            .flatMap(List::stream)
            .toList();

    return new Risk(
        Estimate.of(Bands.part(perEvent, integrals::annualRate)),
        Estimate.of(Bands.part(perEvent, integrals::probability)),
        IntStream.range(0, site.sources().size())
            .mapToObj(
                source ->
                    integrals.eventRate(source)
                        * Statistics.mean(Bands.part(perEvent, one -> one[source])))
            .toList());
  }

  /** Returns the span for a sentence: {@code 50 years}. */
  String span() {
    return Decimals.brief(years) + (years == 1 ? " year" : " years");
  }

  boolean isTimeDependent() {
    return site.sources().stream().anyMatch(source -> !(source.recurrence() instanceof Poisson));
  }
}
