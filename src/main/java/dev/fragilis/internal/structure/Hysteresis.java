package dev.fragilis.internal.structure;

import java.io.Serializable;

/** A rule that gives a spring's force from its history of displacement. Rules are immutable. */
public interface Hysteresis extends Serializable {
  /** Returns the initial stiffness in N/m. No branch is stiffer, so it bounds the time step. */
  double stiffness();

  /** Returns the displacement at which the spring yields, m. */
  double yieldDisplacement();

  /** Returns a new, unloaded spring that follows this rule. */
  Spring atRest();

  /** One spring with its history. Integration is explicit, so every move is final. */
  @FunctionalInterface
  interface Spring {
    /**
     * Moves straight to a displacement in m, and returns the force there in N. One long move gives
     * the force of many short ones.
     */
    double moveTo(double displacement);
  }
}
