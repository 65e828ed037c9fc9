package dev.fragilis.internal.sampler;

/** What one Hamiltonian transition reports. It is overwritten by the next. */
final class Transition {
  int depth;
  int steps;
  boolean divergent;
  boolean moved;

  /** The Hamiltonian at the chosen point. */
  double energy;

  /** The mean probability of accepting a point of the trajectory. */
  double acceptance;

  /** As {@link #acceptance}, with a fall in energy counted like a rise, which makes it steadier. */
  double symmetricAcceptance;

  void reset(double startEnergy) {
    depth = 0;
    steps = 0;
    divergent = false;
    moved = false;
    energy = startEnergy;
    acceptance = 0;
    symmetricAcceptance = 0;
  }

  /** Counts one more point, whose energy is so far above the start's, in the means. */
  void score(double energyError) {
    double odds = Math.exp(-Math.abs(energyError));
    steps++;
    acceptance += ((energyError > 0 ? odds : 1) - acceptance) / steps;
    symmetricAcceptance += (2 * odds / (1 + odds) - symmetricAcceptance) / steps;
    divergent |= energyError > Dynamics.DIVERGENCE;
  }
}
