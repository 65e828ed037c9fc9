package dev.fragilis.internal.motion.fault;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A fault of one segment, or of two that break alone or together.
 *
 * @param alone for each segment, the share of earthquakes that break it alone; the rest break both
 * @param scenarios how many ruptures of each segment are simulated; joint ruptures pair them all
 */
public record Fault(
    String name, List<Segment> segments, List<Double> alone, RuptureModel model, int scenarios)
    implements Serializable {
  private static final double ROUNDING = 1e-9;

  public Fault {
    segments = List.copyOf(segments);
    alone = List.copyOf(alone);
    if (segments.isEmpty() || segments.size() > 2 || alone.size() != segments.size()) {
      throw new IllegalArgumentException("A fault has one segment or two.");
    }
    double sum = alone.stream().mapToDouble(Double::doubleValue).sum();
    if (alone.stream().anyMatch(share -> !(share >= 0)) || sum > 1 + ROUNDING) {
      throw new IllegalArgumentException(
          "The shares of segments breaking alone must be 0 or more, and sum to at most 1.");
    }
    if (scenarios < 1) {
      throw new IllegalArgumentException("A fault needs at least one scenario.");
    }
  }

  /** Returns a fault that always breaks whole. */
  public static Fault of(Segment whole, RuptureModel model, int scenarios) {
    return new Fault(whole.name(), List.of(whole), List.of(1.0), model, scenarios);
  }

  /** Returns the number of motions that simulating it gives. */
  public int motionCount() {
    return ruptures().stream()
        .mapToInt(one -> one.segments().size() == 1 ? scenarios : scenarios * scenarios)
        .sum();
  }

  /** Returns the ways in which it breaks, with shares that sum to 1. */
  public List<Rupture> ruptures() {
    List<Rupture> ruptures = new ArrayList<>();
    double left = 1;
    for (int i = 0; i < segments.size(); i++) {
      if (alone.get(i) > 0) {
        ruptures.add(new Rupture(List.of(segments.get(i)), alone.get(i)));
      }
      left -= alone.get(i);
    }
    if (left > ROUNDING) {
      ruptures.add(new Rupture(segments, left));
    }
    return ruptures;
  }
}
