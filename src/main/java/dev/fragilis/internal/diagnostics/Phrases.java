package dev.fragilis.internal.diagnostics;

import dev.fragilis.internal.text.Decimals;
import java.util.List;

/** Pieces of the sentences in which findings are told. */
public final class Phrases {
  private static final int MOST_LISTED = 8;

  private Phrases() {}

  /** Returns "a, b and c", cutting a long list short with "and 12 more". */
  public static String list(List<String> items) {
    if (items.size() > MOST_LISTED) {
      return String.join(", ", items.subList(0, MOST_LISTED - 1))
          + " and "
          + (items.size() - MOST_LISTED + 1)
          + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Rounds to three places, or to more if the figure would look equal to the limit it broke. */
  static String beyond(double value, double limit) {
    return Decimals.fixed(value, Math.abs(value - limit) < 0.0005 ? 5 : 3);
  }

  static String roundedDown(double value, int places) {
    return Decimals.fixed(Math.floor(value * Math.pow(10, places)) / Math.pow(10, places), places);
  }
}
