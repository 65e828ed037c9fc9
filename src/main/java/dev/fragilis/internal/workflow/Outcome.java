package dev.fragilis.internal.workflow;

/** How a command that wrote its results ended. */
public enum Outcome {
  /** Every check passed. */
  DONE(0),
  /** A diagnostic check failed, so the results should not be trusted as they are. */
  CHECK_FAILED(3);

  private final int exitStatus;

  Outcome(int exitStatus) {
    this.exitStatus = exitStatus;
  }

  /** Returns the outcome of checks that passed or did not. */
  public static Outcome of(boolean passed) {
    return passed ? DONE : CHECK_FAILED;
  }

  public int exitStatus() {
    return exitStatus;
  }

  /** Returns the worse of two outcomes. */
  public Outcome and(Outcome other) {
    return this == DONE ? other : this;
  }
}
