package dev.fragilis.internal.io.record;

import dev.fragilis.internal.motion.Accelerogram;

/**
 * One component of a ground motion, with what is known about it.
 *
 * @param name the name of its file
 * @param component its direction as the file gives it, or empty
 */
public record Recording(
    String name, String component, boolean vertical, Accelerogram motion, Source source) {

  /**
   * Where a motion came from.
   *
   * @param event a text that the records of one earthquake share, or empty
   * @param magnitude NaN where it is not known
   * @param station a text that the components of one sensor share, or empty
   */
  public record Source(String event, double magnitude, String station, boolean simulated) {
    static final Source UNKNOWN = new Source("", Double.NaN, "", false);
  }

  /** Returns the name with the component, for a reader. */
  public String label() {
    return component.isEmpty() ? name : name + " " + component;
  }

  public Recording withName(String name) {
    return new Recording(name, component, vertical, motion, source);
  }

  public Recording withSource(Source source) {
    return new Recording(name, component, vertical, motion, source);
  }
}
