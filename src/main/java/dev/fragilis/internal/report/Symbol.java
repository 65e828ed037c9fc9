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
  TICK
}
