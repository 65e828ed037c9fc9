package dev.fragilis.internal.sampler;

/** A Hamiltonian Markov transition. It knows nothing of tuning. */
interface Kernel {
  /** Replaces the point with the chain's next, in fewer than 2^maxDepth leapfrog steps. */
  Transition advance(Point point, double stepSize, int maxDepth);

  /** Hears how many times wider than the metric the density is, in its widest coordinate. */
  default void setWidth(double width) {}

  /** Returns a step near a tuned one that gives more for each gradient, if there is one. */
  default double thriftyStep(double tuned) {
    return tuned;
  }
}
