package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.math.Progress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs one chain of NUTS or static HMC. */
final class HamiltonianChain {
  private static final List<String> COLUMNS =
      List.of(
          "lp__",
          "accept_stat__",
          "stepsize__",
          "treedepth__",
          "n_leapfrog__",
          "divergent__",
          "energy__");

  /** Each draw's step differs from the tuned one by up to this share, against resonance. */
  static final double JITTER = 0.1;

  private HamiltonianChain() {}

  static Chain run(
      LogDensity density,
      SamplerSettings settings,
      Start start,
      UniformRandomProvider random,
      Progress progress) {
    Point point = start.find(density, true, random);
    Dynamics dynamics = new Dynamics(density, start.metric(point.gradient), random);
    boolean nuts = settings.algorithm() == Algorithm.NUTS;
    Kernel kernel =
        nuts ? new Nuts(dynamics, settings.maxDepth(), random) : new StaticHmc(dynamics, random);
    double stepSize = new Warmup(dynamics, kernel, point, settings).run(progress);

    double[][] draws = new double[settings.draws()][];
    double[][] statistics = new double[COLUMNS.size()][draws.length];
    for (int n = 0; n < draws.length; n++) {
      double step = stepSize * (1 + JITTER * (2 * random.nextDouble() - 1));
      Transition transition = kernel.advance(point, step, settings.maxDepth());
      draws[n] = point.position.clone();
      store(statistics, n, point.logDensity, step, transition);
      progress.advance(1);
    }
    ImproperPosteriorException.check(point.position);

    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int c = 0; c < statistics.length; c++) {
      columns.put(COLUMNS.get(c), statistics[c]);
    }
    if (!nuts) {
      columns.remove("treedepth__");
    }
    return new Chain(
        draws,
        Collections.unmodifiableMap(columns),
        stepSize,
        dynamics.metric,
        1,
        dynamics.evaluations);
  }

  private static void store(
      double[][] statistics, int draw, double logDensity, double step, Transition transition) {
    statistics[0][draw] = logDensity;
    statistics[1][draw] = transition.acceptance;
    statistics[2][draw] = step;
    statistics[3][draw] = transition.depth;
    statistics[4][draw] = transition.steps;
    statistics[5][draw] = transition.divergent ? 1 : 0;
    statistics[6][draw] = transition.energy;
  }
}
