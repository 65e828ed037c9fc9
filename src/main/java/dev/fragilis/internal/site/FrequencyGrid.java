package dev.fragilis.internal.site;

import java.util.stream.IntStream;

/**
 * Equally spaced frequencies from 0, and the knots among them at which a layer's properties are
 * evaluated. Between knots the wavenumber is linear, so a wave's phase advances by multiplication.
 */
final class FrequencyGrid {
  private static final double FIRST_KNOT_HERTZ = 0.25;
  private static final double KNOT_RATIO = 1.25;

  final double hertzStep;
  final int bins;

  /** The bins of the knots: 0 first, and {@code bins}, just past the end, last. */
  final int[] knots;

  /** 0, 1, 2 and so on: a loop over these is vectorised, and one that converts its index is not. */
  final double[] binNumbers;

  private FrequencyGrid(double hertzStep, int bins, int[] knots) {
    binNumbers = IntStream.range(0, bins).asDoubleStream().toArray();
    this.hertzStep = hertzStep;
    this.bins = bins;
    this.knots = knots;
  }

  /** Returns a grid for properties that are the same at every frequency. */
  static FrequencyGrid uniform(double hertzStep, int bins) {
    return new FrequencyGrid(hertzStep, bins, new int[] {0, bins});
  }

  /** Returns a grid whose knots are about a third of an octave apart. */
  static FrequencyGrid graded(double hertzStep, int bins) {
    IntStream.Builder knots = IntStream.builder().add(0);
    for (double bin = FIRST_KNOT_HERTZ / hertzStep; bin * KNOT_RATIO < bins; bin *= KNOT_RATIO) {
      knots.add((int) bin);
    }
    return new FrequencyGrid(hertzStep, bins, knots.add(bins).build().distinct().toArray());
  }

  double angularStep() {
    return 2 * Math.PI * hertzStep;
  }
}
