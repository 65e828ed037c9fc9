package dev.fragilis.internal.diagnostics;

/**
 * Something that a check found.
 *
 * @param failed whether the run fails on this account; otherwise it is only reported
 * @param problem what was found, in sentences
 * @param remedy what to do about it, in sentences; may be empty
 */
public record Finding(Check check, boolean failed, String problem, String remedy) {
  /** What was checked. */
  public enum Check {
    NOT_FINITE,
    TOO_SHORT,
    CONSTANT,
    STUCK,
    DIVERGENCES,
    RHAT,
    ESS,
    TREE_DEPTH,
    EBFMI
  }

  /** Returns the problem, then the remedy. */
  public String text() {
    return remedy.isEmpty() ? problem : problem + " " + remedy;
  }
}
