package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.RandomStreams;
import java.util.Optional;

/**
 * Finds the maximum of a log density: a quasi-Newton climb, then Newton steps. The Hessian comes
 * from differences of gradients along axes that each Newton step makes more nearly a standard
 * deviation long and uncorrelated, so neither units nor correlation cost accuracy.
 */
public final class Optimizer {
  private static final int NEWTON_STEPS = 60;

  /** The step of a difference, in axes. */
  private static final double DIFFERENCE = 1e-3;

  /** No axis grows by more than the inverse root of this in one step. */
  private static final double LEAST_CURVATURE = 1e-4;

  /** A Newton step shorter than this, in standard deviations, ends the search. */
  private static final double CONVERGED = 1e-7;

  /** An axis this many times its coordinates' own scales is a ridge, to double precision. */
  private static final double RIDGE = 1e7;

  private final QuasiNewton climber;
  private final Point point;
  private final Point trial;
  private final double[] origin;
  private double[] scales;
  private double[][] axes;

  private Optimizer(LogDensity density, Point point) {
    this.point = point;
    origin = point.position.clone();
    trial = new Point(origin.length);
    climber = new QuasiNewton(density, point);
    scales = new double[0];
    axes = new double[0][];
  }

  /**
   * Returns the maximum reached by climbing from a point, or why there is none.
   *
   * @throws StartException if the density is not finite at or around the start
   */
  public static Optimum maximize(LogDensity density, double[] start) {
    if (!density.hasGradient()) {
      throw new IllegalArgumentException("the optimiser needs a gradient");
    }
    Point point =
        Start.warm(new double[][] {start}).find(density, true, RandomStreams.of(0, "optimiser", 0));
    return start.length == 0
        ? Optimum.found(point, new double[0][])
        : new Optimizer(density, point).run();
  }

  private Optimum run() {
    climber.climb();
    scales = climber.scales();
    axes = Matrices.diagonal(scales);
    double lastDistance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < NEWTON_STEPS; i++) {
      Optional<double[][]> curvature = curvature();
      if (curvature.isEmpty()) {
        break;
      }
      boolean steady = whiten(curvature.get());
      double[] slopes = Matrices.apply(axes, point.gradient);
      double distance = Math.sqrt(Vectors.dot(slopes, slopes));
      step(Matrices.combine(slopes, axes), distance);
      if (Math.abs(reach()[Vectors.largest(reach())]) > RIDGE) {
        break;
      }
      // Rounding in the gradient can keep the steps from shrinking any further.
      if (steady && (distance < CONVERGED || (distance < 1e-3 && distance > lastDistance / 2))) {
        return isPeak() ? Optimum.found(point, Matrices.scatter(axes, 1)) : failure();
      }
      lastDistance = distance;
    }
    return failure();
  }

  /** Returns minus the Hessian in the frame of the axes, unless the support ends close by. */
  private Optional<double[][]> curvature() {
    int size = axes.length;
    double[][] curvature = new double[size][];
    for (int k = 0; k < size; k++) {
      double[] change = new double[size];
      // The five-point stencil, whose error is of fourth order.
      for (int offset : new int[] {-2, -1, 1, 2}) {
        if (!visit(axes[k], offset * DIFFERENCE)) {
          return Optional.empty();
        }
        double weight = Math.abs(offset) == 1 ? -8.0 * offset : offset / 2.0;
        Vectors.add(trial.gradient, -1, point.gradient);
        Vectors.add(change, weight / (12 * DIFFERENCE), trial.gradient);
      }
      curvature[k] = Matrices.apply(axes, change);
      for (int j = 0; j < k; j++) {
        curvature[k][j] = (curvature[k][j] + curvature[j][k]) / 2;
        curvature[j][k] = curvature[k][j];
      }
    }
    return Optional.of(curvature);
  }

  /** Turns the axes so that the curvature is the identity, and returns whether it nearly was. */
  private boolean whiten(double[][] curvature) {
    boolean steady = true;
    for (int k = 0; k < axes.length; k++) {
      steady &= Math.abs(curvature[k][k] - 1) < 0.01;
    }
    Optional<double[][]> factor = Cholesky.upper(curvature);
    if (factor.isPresent() && isFirm(factor.get())) {
      double[][] upper = factor.get();
      for (int k = 0; k < axes.length; k++) {
        for (int j = 0; j < k; j++) {
          Vectors.add(axes[k], -upper[j][k], axes[j]);
        }
        Vectors.scale(axes[k], 1 / upper[k][k]);
        steady &= upper[k][k] > 0.99;
      }
      return steady;
    }
    SymmetricEigen eigen = new SymmetricEigen(curvature);
    axes = Matrices.multiply(eigen.vectors, axes);
    for (int k = 0; k < axes.length; k++) {
      Vectors.scale(axes[k], 1 / Math.sqrt(Math.max(Math.abs(eigen.values[k]), LEAST_CURVATURE)));
      if (eigen.values[k] < -LEAST_CURVATURE) {
        leaveSaddle(axes[k]);
      }
    }
    return false;
  }

  private static boolean isFirm(double[][] upper) {
    for (int k = 0; k < upper.length; k++) {
      if (upper[k][k] * upper[k][k] < LEAST_CURVATURE) {
        return false;
      }
    }
    return true;
  }

  /** The gradient alone would never leave a saddle that the start lies exactly on. */
  private void leaveSaddle(double[] axis) {
    if (visit(axis, Math.copySign(0.1, Vectors.dot(axis, point.gradient)))
        && trial.logDensity > point.logDensity) {
      point.set(trial);
    }
  }

  private void step(double[] newton, double distance) {
    // So close to the top, the gain is lost in the rounding of the log density.
    if (distance < 1e-3 && visit(newton, 1) && trial.logDensity > point.logDensity - 1e-6) {
      point.set(trial);
    } else {
      climber.search(newton);
    }
  }

  /** Returns whether the density falls on both sides along every axis, as no asymptote does. */
  private boolean isPeak() {
    for (double[] axis : axes) {
      for (int side = -1; side <= 1; side += 2) {
        if (visit(axis, side * 0.1) && trial.logDensity > point.logDensity - 1e-6) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns how far the axes extend along each coordinate, in that coordinate's own scale. */
  private double[] reach() {
    double[] reach = Matrices.meanSquares(axes);
    for (int i = 0; i < reach.length; i++) {
      reach[i] = Math.sqrt(reach[i] * reach.length) / scales[i];
    }
    return reach;
  }

  /** Tells a ridge, which is level both ways, from a slope or asymptote, which falls behind. */
  private Optimum failure() {
    double[] reach = reach();
    int loosest = Vectors.largest(reach);
    double[] ridge = new double[reach.length];
    for (double[] axis : axes) {
      Vectors.add(ridge, axis[loosest], axis);
    }
    double travelled = Math.abs(point.position[loosest] - origin[loosest]);
    Vectors.scale(ridge, 1 / ridge[loosest]);
    boolean level = reach[loosest] > RIDGE;
    for (int side = -1; side <= 1; side += 2) {
      level &=
          visit(ridge, side * Math.max(travelled, scales[loosest]))
              && Math.abs(trial.logDensity - point.logDensity) < 1e-6;
    }
    if (level) {
      return Optimum.failed(Optimum.Status.SINGULAR, point, loosest);
    }
    double[] journey = point.position.clone();
    Vectors.add(journey, -1, origin);
    return Optimum.failed(
        Optimum.Status.UNBOUNDED,
        point,
        reach[loosest] > RIDGE ? loosest : Vectors.largest(journey));
  }

  /** Evaluates the trial point so far along a direction, and returns whether all is finite. */
  private boolean visit(double[] direction, double distance) {
    trial.set(point);
    Vectors.add(trial.position, distance, direction);
    return climber.evaluate(trial);
  }
}
