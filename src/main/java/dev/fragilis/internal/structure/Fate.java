package dev.fragilis.internal.structure;

/** How one analysis ends. A failure is named by what failed first. */
public enum Fate {
  SURVIVED,
  PIER,
  BEARING,
  /** The numbers did not settle, so nothing is known about the bridge. */
  UNRESOLVED;

  /** Returns whether the bridge is known to have failed. */
  public boolean isFailure() {
    return this == PIER || this == BEARING;
  }
}
