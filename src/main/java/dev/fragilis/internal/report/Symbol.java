package dev.fragilis.internal.report;

/** The shape of a plotted point. */
public enum Symbol {
  CIRCLE,
  /** An open circle, as for a censored test. */
  RING,
  SQUARE,
  TRIANGLE,
  CROSS,
  /** A short upright stroke, as in a rug. */
  TICK;

  /** Returns the symbol of series number {@code index}, to tell series apart without colour. */
  public static Symbol series(int index) {
    Symbol[] order = {CIRCLE, TRIANGLE, SQUARE, CROSS, RING};
    return order[index % order.length];
  }
}
