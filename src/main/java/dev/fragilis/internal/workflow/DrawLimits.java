package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.text.Spelling;

/** Refuses, before any sampling, a run too large to be held in memory or to be opened again. */
final class DrawLimits {
  private static final long MOST_DRAWS = 2_000_000;
  private static final long MOST_VALUES = 100_000_000;
  private static final int SAMPLER_COLUMNS = 10;

  /**
   * A value is held as the sampler's coordinate, as a variable, and in copies while it is judged.
   */
  private static final int LEAST_BYTES_A_VALUE = 5 * Double.BYTES;

  private DrawLimits() {}

  static void check(SamplerSettings settings, int variables) {
    long draws = (long) settings.chains() * settings.draws();
    long values = draws * (variables + SAMPLER_COLUMNS);
    String asked =
        Spelling.count(settings.chains(), "chain")
            + " of "
            + settings.draws()
            + " draws of "
            + Spelling.count(variables, "variable");
    if (draws > MOST_DRAWS || values > MOST_VALUES) {
      throw new InputException(
          "--draws",
          asked
              + " pass the limit of "
              + (draws > MOST_DRAWS ? MOST_DRAWS + " draws" : MOST_VALUES + " values")
              + " in a run.",
          "Ask for fewer draws or chains, or merge groups.");
    }
    long memory = Runtime.getRuntime().maxMemory();
    if (values * LEAST_BYTES_A_VALUE > memory) {
      throw new InputException(
          "--draws",
          asked + " do not fit in Java's memory limit of " + (memory >> 20) + " MB.",
          "Ask for fewer draws, or give it more, as with FRAGILIS_OPTS=-Xmx8g.");
    }
  }
}
