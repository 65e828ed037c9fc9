package dev.fragilis.internal.sampler;

import dev.fragilis.internal.text.Choices;
import java.util.List;
import java.util.Locale;

/** The ways of drawing from a density. */
public enum Algorithm {
  /** The no-U-turn sampler. */
  NUTS,
  /** Hamiltonian Monte Carlo with a jittered path length. */
  HMC,
  /** Adaptive Metropolis-Hastings, which needs no gradient. */
  MH;

  /** Returns the name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the algorithm with this label, in any case. */
  public static Algorithm parse(String label) {
    return Choices.pick(label, List.of(values()), Algorithm::label, "--sampler");
  }
}
