package dev.fragilis.internal.io.hazard;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A curve as a file gives it, before it is checked and converted.
 *
 * @param measure empty where the file does not state it, and the same for {@code unit}
 * @param place where each point stands, for messages
 */
@SuppressWarnings("ArrayRecordComponent")
record RawCurve(
    String site,
    double longitude,
    double latitude,
    String source,
    String measure,
    String unit,
    double[] levels,
    double[] values,
    Meaning meaning,
    IntFunction<String> place) {
  /** The name of the source of a curve that names none. */
  static final String BACKGROUND = "background";

  /** What a curve's values are. */
  sealed interface Meaning {}

  /** Annual rates of exceedance. */
  record Rates() implements Meaning {}

  /** Probabilities of exceedance within so many years. */
  record Within(double years) implements Meaning {}

  /** Probabilities of exceedance in one event of a source. */
  record PerEvent(Recurrence recurrence) implements Meaning {}

  /** Returns the curve in SI units, taking the file's unit before the study's. */
  HazardSource toSource(Intensity intensity, Consumer<String> notes) {
    int[] order =
        IntStream.range(0, levels.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> levels[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < order.length; i++) {
      check(order[i], i == 0 ? -1 : order[i - 1]);
    }
    double toSi =
        (unit.isEmpty() ? intensity : Intensity.of(intensity.measure(), unit, place.apply(0)))
            .toSi();
    double[] x = Arrays.stream(order).mapToDouble(i -> levels[i] * toSi).toArray();
    double[] y = Arrays.stream(order).mapToDouble(i -> values[i]).toArray();
    if (meaning instanceof PerEvent perEvent) {
      return new HazardSource(source, perEvent.recurrence(), HazardCurve.of(x, y));
    }
    if (!(meaning instanceof Within within)) {
      return HazardSource.background(source, requirePoints(HazardCurve.of(x, y)));
    }
    HazardCurve curve = requirePoints(HazardCurve.ofProbabilities(x, y, within.years()));
    long certain = Arrays.stream(y).filter(probability -> probability == 1).count();
    if (certain > 0) {
      notes.accept(
          place.apply(order[0])
              + ": "
              + Spelling.count(certain, "point")
              + " with a probability of 1 "
              + (certain == 1 ? "is" : "are")
              + " left out, since that gives no annual rate.");
    }
    return HazardSource.background(source, curve);
  }

  /** A curve of zeros is a site that never shakes; one with nothing else left says nothing. */
  private HazardCurve requirePoints(HazardCurve curve) {
    if (curve.size() == 0
        && IntStream.range(0, levels.length).anyMatch(i -> levels[i] > 0 && values[i] > 0)) {
      throw new InputException(
          place.apply(0),
          "Every probability of this curve is 1 or 0, and neither gives an annual rate.",
          "Compute the hazard at more levels, or over a shorter time.");
    }
    return curve;
  }

  private void check(int point, int before) {
    if (!(levels[point] >= 0 && values[point] >= 0)) {
      throw refuse(
          point,
          "A level or its rate is negative.",
          "Give the values themselves, not their logarithms.");
    }
    if (!(meaning instanceof Rates) && values[point] > 1) {
      throw refuse(
          point,
          "The probability " + Decimals.exact(values[point]) + " is above 1.",
          "Give it as a fraction, not in percent.");
    }
    if (before >= 0 && levels[before] == levels[point]) {
      throw refuse(
          point,
          "The level " + Decimals.exact(levels[point]) + " comes twice in one curve.",
          "Delete one, or tell the curves apart with a column 'site' or 'source'.");
    }
    if (before >= 0 && values[point] > values[before]) {
      throw refuse(
          point,
          "The hazard rises from "
              + Decimals.exact(values[before])
              + " to "
              + Decimals.exact(values[point])
              + " at the level "
              + Decimals.exact(levels[point])
              + ".",
          "Give how often each level is exceeded, which cannot rise with the level.");
    }
  }

  private InputException refuse(int point, String cause, String mend) {
    return new InputException(place.apply(point), cause, mend);
  }
}
