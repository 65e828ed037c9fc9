package dev.fragilis.internal.site;

/** Where the motion that drives a column was taken. */
public enum InputAt {
  /** On the base with the soil removed: twice the rising wave. */
  OUTCROP,
  /** At the top of the base under the soil, as in a borehole: both waves. */
  WITHIN
}
