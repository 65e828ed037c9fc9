package dev.fragilis.internal.risk;

import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.SiteHazard;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Hazard as a finite set of intensities, each with its rate of occurring: the nodes and weights of
 * a Gauss-Legendre rule over the curves. What lies beyond a curve's last point sits at that point.
 */
public final class Shaking {
  private static final GaussIntegrator PANEL = new GaussIntegratorFactory().legendre(6);

  /** The widest panel, in ln intensity; it is narrower where the hazard falls steeply. */
  private static final double WIDEST = 0.25;

  private final DoubleStream.Builder nodes = DoubleStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private final double[] levels;
  private final double[] rates;

  private Shaking(List<HazardCurve> curves, double[] events, double[] corners) {
    double[] breaks =
        DoubleStream.concat(
                Arrays.stream(corners).filter(corner -> corner > 0 && Double.isFinite(corner)),
                curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.levels())))
            .sorted()
            .distinct()
            .toArray();
    for (int i = 0; i + 1 < breaks.length; i++) {
      addSpan(curves, events, breaks[i], breaks[i + 1]);
    }
    for (int source = 0; source < events.length; source++) {
      HazardCurve curve = curves.get(source);
      if (curve.size() > 0) {
        nodes.add(curve.level(curve.size() - 1));
        weights.add(events[source] * curve.rate(curve.size() - 1));
      }
    }
    levels = nodes.build().toArray();
    rates = weights.build().toArray();
  }

  /** Returns the rule for one curve, with panels that end at the integrand's corners. */
  public static Shaking of(HazardCurve curve, double[] corners) {
    return new Shaking(List.of(curve), new double[] {1}, corners);
  }

  /** Returns the rule for a site, its annual rates averaged over the coming years. */
  public static Shaking of(SiteHazard site, double years, double[] corners) {
    return new Shaking(
        site.sources().stream().map(HazardSource::perEvent).toList(),
        site.sources().stream()
            .mapToDouble(s -> s.recurrence().count(years).mean() / years)
            .toArray(),
        corners);
  }

  /** Adds the nodes of a span, within which each curve is one power law or has no events. */
  private void addSpan(List<HazardCurve> curves, double[] events, double from, double to) {
    double width = Math.log(to / from);
    double[] atStart = new double[events.length];
    double[] slopes = new double[events.length];
    for (int source = 0; source < events.length; source++) {
      HazardCurve curve = curves.get(source);
      int point = curve.size() - 1;
      while (point >= 0 && curve.level(point) > from) {
        point--;
      }
      if (point >= 0 && point < curve.size() - 1) {
        atStart[source] = events[source] * curve.rateAt(from);
        slopes[source] = curve.slope(point);
      }
    }
    double steepest = Arrays.stream(slopes).max().orElse(0);
    int panels = steepest == 0 ? 0 : (int) Math.ceil(width * Math.max(1 / WIDEST, steepest / 3));
    for (int panel = 0; panel < panels; panel++) {
      double half = width / panels / 2;
      for (int node = 0; node < PANEL.getNumberOfPoints(); node++) {
        double offset = half * (2 * panel + 1 + PANEL.getPoint(node));
        double density = 0;
        for (int source = 0; source < events.length; source++) {
          density += slopes[source] * atStart[source] * Math.exp(-slopes[source] * offset);
        }
        nodes.add(from * Math.exp(offset));
        weights.add(half * PANEL.getWeight(node) * density);
      }
    }
  }

  public int size() {
    return levels.length;
  }

  public double level(int node) {
    return levels[node];
  }

  public double rate(int node) {
    return rates[node];
  }

  /** Returns the sum of a function of the intensity, weighted by the rates. */
  public double integrate(DoubleUnaryOperator function) {
    double sum = 0;
    for (int node = 0; node < levels.length; node++) {
      sum += rates[node] * function.applyAsDouble(levels[node]);
    }
    return sum;
  }
}
