package dev.fragilis.internal.hazard;

/** The distribution of the number of a source's events in a span of time. */
public interface EventCount {
  /** Returns the expected number of events. */
  double mean();

  /** Returns the probability that any event has an effect which each has with this probability. */
  double probabilityOfAny(double perEvent);
}
