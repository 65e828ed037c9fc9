package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import java.util.ArrayList;
import java.util.List;

/** Climbs a log density by limited-memory BFGS, in coordinates rescaled by their curvature. */
final class QuasiNewton {
  private static final int MEMORY = 12;
  private static final int ROUNDS = 25;
  private static final int STEPS_PER_ROUND = 40;
  private static final int LINE_TRIALS = 80;

  private final LogDensity density;
  private final Point point;
  private final Point trial;
  private final Point best;
  private final List<double[]> moves = new ArrayList<>();
  private final List<double[]> changes = new ArrayList<>();

  /** Prepares to move this point. */
  QuasiNewton(LogDensity density, Point point) {
    this.density = density;
    this.point = point;
    trial = new Point(point.position.length);
    best = new Point(point.position.length);
  }

  /** Climbs until a round gains next to nothing. Scales change on the way, hence the rounds. */
  void climb() {
    for (int round = 0; round < ROUNDS; round++) {
      double before = point.logDensity;
      double[] scales = scales();
      moves.clear();
      changes.clear();
      int steps = 0;
      while (steps < STEPS_PER_ROUND && step(scales)) {
        steps++;
      }
      if (point.logDensity - before < 1e-6) {
        return;
      }
    }
  }

  /** Returns, for each coordinate, a distance over which the slope changes by about its inverse. */
  double[] scales() {
    double[] scales = new double[point.position.length];
    for (int i = 0; i < scales.length; i++) {
      double scale = 1;
      double bend = bend(i, scale);
      boolean grow = bend < 1;
      for (int k = 0; k < 50 && (grow ? bend < 0.25 : bend > 4); k++) {
        scale *= grow ? 4 : 0.25;
        bend = bend(i, scale);
      }
      scales[i] = bend == 0 ? 1 : bend > 4 ? scale / 4 : scale;
    }
    return scales;
  }

  private double bend(int coordinate, double distance) {
    double bend = 0;
    for (int side = -1; side <= 1; side += 2) {
      trial.set(point);
      trial.position[coordinate] += side * distance;
      if (!evaluate(trial)) {
        return Double.POSITIVE_INFINITY;
      }
      bend += Math.abs(trial.gradient[coordinate] - point.gradient[coordinate]) * distance / 2;
    }
    return bend;
  }

  /** Evaluates the density at a point's position, and returns whether all is finite. */
  boolean evaluate(Point at) {
    at.logDensity = density.evaluate(at.position, at.gradient);
    return Double.isFinite(at.logDensity) && Vectors.firstNotFinite(at.gradient) < 0;
  }

  private boolean step(double[] scales) {
    double[] direction = direction(scales);
    double slope = Vectors.dot(direction, point.gradient);
    if (moves.isEmpty() && slope > 1) {
      Vectors.scale(direction, 1 / Math.sqrt(slope));
    }
    double[] move = point.position.clone();
    double[] change = point.gradient.clone();
    if (!(slope > 1e-12) || !search(direction)) {
      return false;
    }
    Vectors.add(move, -1, point.position);
    Vectors.scale(move, -1);
    Vectors.add(change, -1, point.gradient);
    if (Vectors.dot(move, change) > 0) {
      moves.add(move);
      changes.add(change);
      if (moves.size() > MEMORY) {
        moves.remove(0);
        changes.remove(0);
      }
    }
    return true;
  }

  /** The two-loop recursion (Nocedal and Wright, algorithm 7.4). */
  private double[] direction(double[] scales) {
    double[] direction = point.gradient.clone();
    double[] weights = new double[moves.size()];
    for (int k = weights.length - 1; k >= 0; k--) {
      weights[k] = Vectors.dot(moves.get(k), direction) / Vectors.dot(moves.get(k), changes.get(k));
      Vectors.add(direction, -weights[k], changes.get(k));
    }
    for (int i = 0; i < direction.length; i++) {
      direction[i] *= scales[i] * scales[i];
    }
    for (int k = 0; k < weights.length; k++) {
      double back =
          Vectors.dot(changes.get(k), direction) / Vectors.dot(moves.get(k), changes.get(k));
      Vectors.add(direction, weights[k] - back, moves.get(k));
    }
    return direction;
  }

  /** Moves the point along a direction, by bisection for the Wolfe conditions; false if stuck. */
  boolean search(double[] direction) {
    double slope = Vectors.dot(direction, point.gradient);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    for (int i = 0; i < LINE_TRIALS; i++) {
      trial.set(point);
      Vectors.add(trial.position, length, direction);
      if (!evaluate(trial) || !(trial.logDensity - point.logDensity > 1e-4 * length * slope)) {
        high = length;
      } else {
        low = length;
        best.set(trial);
        if (Vectors.dot(direction, trial.gradient) < 0.9 * slope) {
          break;
        }
      }
      length = Double.isInfinite(high) ? 2 * length : (low + high) / 2;
    }
    if (low > 0) {
      point.set(best);
    }
    return low > 0;
  }
}
