package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Where chains begin: scattered about a centre, or at the draws of an earlier run. */
public final class Start {
  private static final int ATTEMPTS = 500;
  private static final int PLAIN_ATTEMPTS = 20;
  private static final double RADIUS = 2;

  /** Later attempts try radii up to this many factors of ten smaller or larger. */
  private static final double DECADES = 10;

  private final double[][] points;
  private final double @Nullable [] spread;
  private final boolean warm;
  private final @Nullable Metric metric;

  private Start(
      double[][] points, double @Nullable [] spread, boolean warm, @Nullable Metric metric) {
    this.points = Matrices.copy(points);
    this.spread = spread;
    this.warm = warm;
    this.metric = metric;
  }

  /** Starts each coordinate uniformly within 2 of zero. */
  public static Start cold() {
    return new Start(new double[0][], null, false, null);
  }

  /** Starts each coordinate uniformly within 2 of a centre. */
  public static Start cold(double[] centre) {
    return new Start(new double[][] {centre}, null, false, null);
  }

  /** Starts each coordinate uniformly within twice its positive spread of a centre. */
  public static Start cold(double[] centre, double[] spread) {
    if (spread.length != centre.length || !Metric.arePositive(spread)) {
      throw new IllegalArgumentException("each coordinate needs a positive spread");
    }
    return new Start(new double[][] {centre}, spread.clone(), false, null);
  }

  /** Starts each chain at one of these earlier unconstrained draws, with their run's metric. */
  public static Start warm(double[][] points, Metric metric) {
    return new Start(points, metric.scales(), true, metric);
  }

  /** Starts each chain at one of these earlier unconstrained draws. */
  public static Start warm(double[][] points) {
    return new Start(points, null, true, null);
  }

  /** Returns a point at which the density, and its gradient if that is wanted, are finite. */
  Point find(LogDensity density, boolean needsGradient, UniformRandomProvider random) {
    Point point = new Point(density.dimension());
    StartException failure = null;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      scatter(point.position, radius(attempt, random), random);
      point.logDensity = density.evaluate(point.position, point.gradient);
      boolean inSupport = Double.isFinite(point.logDensity);
      int broken = inSupport && needsGradient ? Vectors.firstNotFinite(point.gradient) : -1;
      if (inSupport && broken < 0) {
        return point;
      }
      // The plainest point tried tells the caller most.
      if (failure == null || (broken >= 0 && failure.coordinate() < 0)) {
        failure = new StartException(point.position, broken);
      }
    }
    throw Objects.requireNonNull(failure);
  }

  /** Returns the earlier run's metric, or else one that shortens the steep coordinates. */
  Metric metric(double[] gradient) {
    if (metric != null) {
      return metric;
    }
    double[] scales = new double[gradient.length];
    for (int i = 0; i < scales.length; i++) {
      // The 1 keeps a gradient near zero from giving a wild scale.
      scales[i] = spread(i) / Math.sqrt(1 + Math.min(Math.abs(gradient[i]) * spread(i), 1e200));
    }
    return Metric.ofScales(scales);
  }

  private double spread(int coordinate) {
    return spread == null ? 1 : spread[coordinate];
  }

  private double radius(int attempt, UniformRandomProvider random) {
    if (attempt < PLAIN_ATTEMPTS) {
      return warm ? 0 : RADIUS;
    }
    // Closing in on the centre comes first, since a model chose it to be in the support.
    double decades =
        attempt < 3 * PLAIN_ATTEMPTS
            ? -DECADES * (attempt - PLAIN_ATTEMPTS) / (2 * PLAIN_ATTEMPTS)
            : DECADES * (2 * random.nextDouble() - 1);
    return RADIUS * StrictMath.pow(10, decades);
  }

  private void scatter(double[] position, double radius, UniformRandomProvider random) {
    double[] centre =
        points.length == 0 ? new double[position.length] : points[random.nextInt(points.length)];
    if (centre.length != position.length) {
      throw new IllegalArgumentException(
          "the start has " + centre.length + " coordinates, and the density " + position.length);
    }
    for (int i = 0; i < position.length; i++) {
      position[i] = centre[i] + radius * spread(i) * (2 * random.nextDouble() - 1);
    }
  }
}
