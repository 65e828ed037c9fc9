package dev.fragilis.internal.math;

/** Hears how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress extends AutoCloseable {
  /** Tells nobody. */
  Progress NONE = steps -> {};

  /** Reports that so many more steps are done. */
  void advance(long steps);

  @Override
  default void close() {}
}
