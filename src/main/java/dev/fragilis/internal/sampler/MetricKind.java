package dev.fragilis.internal.sampler;

import dev.fragilis.internal.text.Choices;
import java.util.List;
import java.util.Locale;

/** What the warm-up of a Hamiltonian sampler learns about the shape of the density. */
public enum MetricKind {
  /** A scale for each coordinate, and the directions in which coordinates move together. */
  LOW_RANK,
  /** A scale for each coordinate. */
  DIAGONAL;

  /** Returns the name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the kind with this label, in any case. */
  public static MetricKind parse(String label) {
    return Choices.pick(label, List.of(values()), MetricKind::label, "--metric");
  }
}
