package dev.fragilis.internal.hazard;

import java.io.Serializable;

/** When a source ruptures. Time is in years from now. */
public sealed interface Recurrence extends Serializable permits Poisson, BrownianPassageTime {
  /** Returns the distribution of the number of events within so many years. */
  EventCount count(double years);

  /** Returns the probability of one event or more within so many years. */
  double probability(double years);

  /**
   * Returns the expected number of events in one year, the coming year being 1. It is seen from
   * today: it allows for the source having ruptured, and started afresh, in the years before.
   */
  default double eventsInYear(int year) {
    return Math.max(0, count(year).mean() - count(year - 1).mean());
  }
}
