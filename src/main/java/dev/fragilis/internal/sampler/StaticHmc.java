package dev.fragilis.internal.sampler;

import org.apache.commons.rng.UniformRandomProvider;

/** Hamiltonian Monte Carlo whose path length is drawn afresh for each transition. */
final class StaticHmc implements Kernel {
  /** A standard normal forgets its start after a time of pi / 2; jitter prevents resonance. */
  private static final double SHORTEST_TIME = Math.PI / 4;

  private static final double LONGEST_TIME = 3 * Math.PI / 4;

  private final Dynamics dynamics;
  private final UniformRandomProvider random;
  private final Particle particle;
  private final Transition transition = new Transition();
  private double width = 1;

  StaticHmc(Dynamics dynamics, UniformRandomProvider random) {
    this.dynamics = dynamics;
    this.random = random;
    particle = new Particle(dynamics.dimension());
  }

  @Override
  public void setWidth(double width) {
    this.width = width;
  }

  @Override
  public Transition advance(Point point, double stepSize, int maxDepth) {
    double time = width * (SHORTEST_TIME + (LONGEST_TIME - SHORTEST_TIME) * random.nextDouble());
    int length = (int) Math.min(Math.ceil(time / stepSize), (1 << maxDepth) - 1);
    dynamics.launch(particle, point);
    double startEnergy = particle.energy();
    transition.reset(startEnergy);
    double error = 0;
    while (transition.steps < length && !transition.divergent) {
      dynamics.leapfrog(particle, stepSize);
      error = particle.energy() - startEnergy;
      transition.score(error);
    }
    // Tuning reads the mean over the path; only the end decides the move.
    transition.acceptance = Math.min(1, Math.exp(-error));
    if (random.nextDouble() < transition.acceptance) {
      point.set(particle.point);
      transition.energy = startEnergy + error;
      transition.moved = true;
    }
    return transition;
  }
}
