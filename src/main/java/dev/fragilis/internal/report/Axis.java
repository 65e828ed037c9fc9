package dev.fragilis.internal.report;

import java.util.List;

/**
 * One axis of a panel.
 *
 * @param label the quantity with its unit, as in {@code PGA (g)}; may be empty
 * @param min the lower end, or NaN to follow the data
 * @param max the upper end, or NaN to follow the data
 * @param categories the labels of the positions 0, 1, 2 and so on, if the kind is categories
 */
public record Axis(String label, Kind kind, double min, double max, List<String> categories) {
  /** How values are placed and labelled. */
  public enum Kind {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    INTEGER,
    /** Linear, with no ticks: for a density, whose values tell the reader nothing. */
    BARE,
    LOG,
    /** Named positions, from the left or from the top. */
    CATEGORIES
  }

  public Axis {
    categories = List.copyOf(categories);
  }

  public static Axis linear(String label) {
    return of(label, Kind.LINEAR);
  }

  /** Returns a logarithmic axis, on which values of zero or less are not drawn. */
  public static Axis log(String label) {
    return of(label, Kind.LOG);
  }

  /** Returns an axis for years or counts. */
  public static Axis integer(String label) {
    return of(label, Kind.INTEGER);
  }

  /** Returns an axis from zero with no ticks. */
  public static Axis density(String label) {
    return of(label, Kind.BARE).from(0);
  }

  /** Returns an axis from 0 to 1. */
  public static Axis probability(String label) {
    return linear(label).from(0).to(1);
  }

  /** Returns an axis on which name number i stands at the value i. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, Kind.CATEGORIES, Double.NaN, Double.NaN, names);
  }

  public Axis from(double lower) {
    return new Axis(label, kind, lower, max, categories);
  }

  public Axis to(double upper) {
    return new Axis(label, kind, min, upper, categories);
  }

  private static Axis of(String label, Kind kind) {
    return new Axis(label, kind, Double.NaN, Double.NaN, List.of());
  }
}
