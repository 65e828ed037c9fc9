package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Runs one chain of adaptive Metropolis-Hastings. Warm-up moves along one axis at a time, which
 * finds each scale whatever the units, and turns the axes to the covariance of each window. The
 * proposal is then frozen, and the chain is thinned by the autocorrelation time of a pilot run.
 */
final class MetropolisChain {
  /** A sweep is as many proposals as there are coordinates. */
  private static final int SWEEPS_PER_ITERATION = 8;

  private static final int SETTLING_SWEEPS = 60;

  /** A chain has settled when windows change no variance by more than this factor. */
  private static final double STEADY_GROWTH = 4;

  private static final int MOST_SWEEPS_PER_DRAW = 50;

  private final RandomWalk walk;
  private final int dimension;
  private double scale;

  private MetropolisChain(RandomWalk walk) {
    this.walk = walk;
    dimension = walk.axes.length;
    scale = RandomWalk.BEST_SCALE / Math.sqrt(dimension);
  }

  static Chain run(
      LogDensity density,
      SamplerSettings settings,
      Start start,
      UniformRandomProvider random,
      Progress progress) {
    Point point = start.find(density, false, random);
    double[][] axes = start.metric(new double[density.dimension()]).axes();
    MetropolisChain chain = new MetropolisChain(new RandomWalk(density, point, axes, random));
    int thinning = settings.warmup() == 0 ? 1 : chain.warmUp(settings.warmup());
    progress.advance(settings.warmup());
    return chain.sample(settings.draws(), thinning, progress);
  }

  /** Returns the thinning. */
  private int warmUp(int iterations) {
    int steadyWindows = 0;
    for (int window = 0; window < 2 * iterations && steadyWindows < 2; window++) {
      // Quick tuning finds a wild scale; slow tuning then lets the covariance show.
      double growth = learnAxes(SETTLING_SWEEPS + 4 * dimension, window < 3 ? 1 : 0.3);
      steadyWindows = growth < STEADY_GROWTH ? steadyWindows + 1 : 0;
    }
    int sweeps = SWEEPS_PER_ITERATION * iterations;
    for (int part : new int[] {8, 4, 1}) {
      learnAxes(Math.max(sweeps / part, SETTLING_SWEEPS), 0.1);
    }
    tuneScale(sweeps / 4 * (long) dimension);
    double time = Math.min(autocorrelationTime(sweeps), MOST_SWEEPS_PER_DRAW);
    return (int) Math.ceil(time * dimension);
  }

  /**
   * Runs a window, replaces the axes, and returns the largest factor by which a variance changed.
   */
  private double learnAxes(int sweeps, double gain) {
    double[] lengths = Vectors.filled(dimension, 1);
    double[] offset = new double[dimension];
    List<double[]> offsets = new ArrayList<>();

    for (int i = 0; i < sweeps; i++) {
      walk.sweep(lengths, offset, gain);
      offsets.add(offset.clone());
    }
    // Shrinking in the frame of the old axes keeps what earlier windows have learnt.
    double weight = sweeps / (sweeps + 4.0 * dimension);
    double[][] covariance = Matrices.scatter(Matrices.centred(offsets), weight / sweeps);
    double growth = 1;
    for (int k = 0; k < dimension; k++) {
      covariance[k][k] += (1 - weight) * lengths[k] * lengths[k];
      growth = Math.max(growth, Math.max(covariance[k][k], 1 / covariance[k][k]));
    }
    Optional<double[][]> factor = Cholesky.upper(covariance);
    walk.axes = Matrices.multiply(factor.orElse(Matrices.diagonal(lengths)), walk.axes);
    return growth;
  }

  private void tuneScale(long steps) {
    // From 0.44 in one dimension down to 0.234 in many.
    double target = 0.234 + 0.206 / dimension;
    for (long i = 0; i < steps; i++) {
      scale *= Math.exp(((walk.step(scale) ? 1 : 0) - target) * 2 / (i + 20));
    }
  }

  /** Returns the longest integrated autocorrelation time of a coordinate, in sweeps. */
  private double autocorrelationTime(int sweeps) {
    List<double[]> pilot = new ArrayList<>();
    for (int i = 0; i < sweeps; i++) {
      advance(dimension);
      pilot.add(walk.point.position.clone());
    }
    double[][] rows = Matrices.centred(pilot);
    double longest = 1;
    for (int k = 0; k < dimension; k++) {
      double variance = lagProduct(rows, k, 0);
      double time = 1;
      double correlation = 1;
      for (int lag = 1; lag < MOST_SWEEPS_PER_DRAW && correlation > 0.05; lag++) {
        correlation = variance > 0 ? lagProduct(rows, k, lag) / variance : 1;
        time += 2 * correlation;
      }
      longest = Math.max(longest, time);
    }
    return longest;
  }

  private static double lagProduct(double[][] rows, int column, int lag) {
    double sum = 0;
    for (int n = lag; n < rows.length; n++) {
      sum += rows[n][column] * rows[n - lag][column];
    }
    return sum;
  }

  /** Takes so many steps, and returns the share accepted. */
  private double advance(int steps) {
    int taken = 0;
    for (int i = 0; i < steps; i++) {
      taken += walk.step(scale) ? 1 : 0;
    }
    return (double) taken / steps;
  }

  private Chain sample(int count, int thinning, Progress progress) {
    double[][] draws = new double[count][];
    double[] logDensities = new double[count];
    double[] acceptances = new double[count];
    for (int n = 0; n < count; n++) {
      acceptances[n] = advance(thinning);
      logDensities[n] = walk.point.logDensity;
      draws[n] = walk.point.position.clone();
      progress.advance(1);
    }
    ImproperPosteriorException.check(walk.point.position);
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("lp__", logDensities);
    columns.put("accept_stat__", acceptances);
    return new Chain(
        draws, Collections.unmodifiableMap(columns), scale, metric(), thinning, walk.evaluations);
  }

  /** Returns the standard deviation of each coordinate that the axes stand for. */
  private double[] deviations() {
    double[] deviations = Matrices.meanSquares(walk.axes);
    for (int i = 0; i < dimension; i++) {
      deviations[i] = Math.max(Math.sqrt(deviations[i] * dimension), Double.MIN_NORMAL);
    }
    return deviations;
  }

  private Metric metric() {
    double[] deviations = deviations();
    double[][] standardized = Matrices.copy(walk.axes);
    for (double[] axis : standardized) {
      for (int i = 0; i < dimension; i++) {
        axis[i] /= deviations[i];
      }
    }
    SymmetricEigen correlation = new SymmetricEigen(Matrices.scatter(standardized, 1));
    return Metric.arePositive(correlation.values)
        ? new Metric(deviations, correlation.vectors, correlation.values)
        : Metric.ofScales(deviations);
  }
}
