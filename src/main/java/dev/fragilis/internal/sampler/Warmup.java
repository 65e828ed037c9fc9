package dev.fragilis.internal.sampler;

import dev.fragilis.internal.math.Progress;
import java.util.ArrayList;
import java.util.List;

/**
 * Tunes a Hamiltonian chain in three stages. It settles, for as long as it takes to reach the bulk
 * of the density; learns its metric over growing windows; and last tunes the step size alone.
 */
final class Warmup {
  private static final int SETTLING_WINDOW = 8;
  private static final double SETTLING_ACCEPTANCE = 0.8;

  /** Long trajectories are wasted while the metric is still wrong. */
  private static final int SETTLING_DEPTH = 4;

  /** Settling may take so many times the length of the warm-up. */
  private static final int SETTLING_PATIENCE = 10;

  /** The shares of the warm-up after which the metric is estimated. */
  private static final double[] UPDATES = {0.1, 0.3, 0.7};

  /** Dampings of the step size search, while settling and afterwards. */
  private static final double QUICK = 0.05;

  private static final double STEADY = 0.15;

  /** The step that is trusted at any misfit. */
  private static final double SAFE_STEP = 1.0 / 3;

  /** The misfit at which a step of 1 is trusted. Both are fitted to trials. */
  private static final double SAFE_MISFIT = 0.024;

  /** Below this misfit, trajectories turn much as those of a standard normal do. */
  private static final double NEARLY_NORMAL = 0.04;

  /** The target acceptance of a chain that has diverged though its metric was learnt. */
  private static final double WARY_ACCEPTANCE = 0.95;

  private final Dynamics dynamics;
  private final Kernel kernel;
  private final Point point;
  private final SamplerSettings settings;
  private final List<double[]> positions = new ArrayList<>();
  private final List<double[]> gradients = new ArrayList<>();
  private StepSize stepSize;
  private double misfit;
  private boolean flat;
  private int divergences;

  Warmup(Dynamics dynamics, Kernel kernel, Point point, SamplerSettings settings) {
    this.dynamics = dynamics;
    this.kernel = kernel;
    this.point = point;
    this.settings = settings;
    stepSize = new StepSize(StepSize.search(dynamics, point), QUICK);
  }

  /** Moves the point, sets the metric, and returns the step size. */
  double run(Progress progress) {
    settle();
    int done = 0;
    for (double share : UPDATES) {
      int stale = positions.size();
      done += tune((int) (share * settings.warmup()) - done, progress);
      updateMetric();
      forget(stale);
      // Divergences under the rough metric of the first window say nothing of the density.
      divergences = share == UPDATES[0] ? 0 : divergences;
      stepSize = new StepSize(stepSize.average(), STEADY);
    }
    tune(settings.warmup() - done, progress);
    // A user who raised the target wants the shorter step, as does a chain that diverged.
    boolean easy =
        divergences == 0
            && misfit < NEARLY_NORMAL
            && settings.targetAcceptance() <= SETTLING_ACCEPTANCE;
    return Math.min(easy ? kernel.thriftyStep(stepSize.average()) : stepSize.average(), safeStep());
  }

  /**
   * Returns the longest step to trust. The further a density is from normal, the more its curvature
   * varies, and a step that suits the bulk diverges in a tail that warm-up may not have seen.
   */
  private double safeStep() {
    return SAFE_MISFIT / misfit > SAFE_STEP ? SAFE_MISFIT / misfit : SAFE_STEP;
  }

  private void settle() {
    Settling settling = new Settling(dynamics.metric.scales());
    int windows = SETTLING_PATIENCE * settings.warmup() / SETTLING_WINDOW;
    for (int window = 0; window < windows; window++) {
      int stale = positions.size();
      double meanLogDensity = 0;
      for (int i = 0; i < SETTLING_WINDOW; i++) {
        Transition transition = advance(Math.min(SETTLING_DEPTH + window / 4, settings.maxDepth()));
        stepSize.learn(transition.acceptance, SETTLING_ACCEPTANCE);
        meanLogDensity += point.logDensity / SETTLING_WINDOW;
      }
      if (positions.size() - stale < MetricEstimate.FEWEST_DRAWS) {
        continue;
      }
      forget(stale);
      updateMetric();
      stepSize = new StepSize(StepSize.search(dynamics, point), QUICK);
      // Where the density is flat the chain is let run, so that an improper one shows itself.
      if (settling.isSettled(meanLogDensity, dynamics.metric.scales()) && !flat) {
        return;
      }
    }
  }

  private int tune(int iterations, Progress progress) {
    for (int i = 0; i < iterations; i++) {
      Transition transition = advance(settings.maxDepth());
      divergences += transition.divergent ? 1 : 0;
      double target = Math.max(settings.targetAcceptance(), divergences > 1 ? WARY_ACCEPTANCE : 0);
      stepSize.learn(transition.symmetricAcceptance, target);
      progress.advance(1);
    }
    return iterations;
  }

  private Transition advance(int maxDepth) {
    Transition transition = kernel.advance(point, stepSize.current(), maxDepth);
    ImproperPosteriorException.check(point.position);
    if (transition.moved) {
      positions.add(point.position.clone());
      gradients.add(point.gradient.clone());
    }
    return transition;
  }

  private void updateMetric() {
    if (positions.size() >= MetricEstimate.FEWEST_DRAWS) {
      MetricEstimate estimate = new MetricEstimate(positions, gradients, dynamics.metric);
      dynamics.metric = estimate.metric(settings.metric());
      misfit = estimate.misfit(dynamics.metric);
      flat = estimate.isFlat();
      kernel.setWidth(estimate.width(dynamics.metric));
    }
  }

  private void forget(int oldest) {
    positions.subList(0, oldest).clear();
    gradients.subList(0, oldest).clear();
  }
}
