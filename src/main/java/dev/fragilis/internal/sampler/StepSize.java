package dev.fragilis.internal.sampler;

/** Tunes the step size by Nesterov's dual averaging (Hoffman and Gelman 2014, section 3.2). */
final class StepSize {
  /** In whitened coordinates a longer step is never stable. */
  private static final double LONGEST = 2;

  private static final int MOST_HALVINGS = 200;
  private static final double DELAY = 10;

  private final double anchor;
  private final double damping;
  private int count;
  private double shortfall;
  private double logStep;
  private double logAverage;

  /** Starts from a step size. More damping gives a slower and steadier search. */
  StepSize(double initial, double damping) {
    this.damping = damping;
    anchor = Math.log(initial);
    logStep = anchor;
    logAverage = anchor;
  }

  /** Returns the longest of 1, 1/2, 1/4 and so on whose single step keeps the energy well. */
  static double search(Dynamics dynamics, Point point) {
    Particle start = new Particle(dynamics.dimension());
    Particle trial = new Particle(dynamics.dimension());
    dynamics.launch(start, point);
    double step = 1;
    for (int i = 0; i < MOST_HALVINGS; i++) {
      trial.set(start);
      dynamics.leapfrog(trial, step);
      if (trial.energy() - start.energy() < 0.25) {
        break;
      }
      step /= 2;
    }
    return step;
  }

  void learn(double acceptance, double target) {
    count++;
    shortfall += (target - acceptance - shortfall) / (count + DELAY);
    logStep = Math.min(anchor - shortfall * Math.sqrt(count) / damping, Math.log(LONGEST));
    logAverage += (logStep - logAverage) * Math.exp(-0.75 * Math.log(count));
  }

  double current() {
    return Math.exp(logStep);
  }

  double average() {
    return Math.exp(logAverage);
  }
}
