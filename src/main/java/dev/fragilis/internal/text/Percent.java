package dev.fragilis.internal.text;

/** Fractions in percent, as every message and table gives them. */
public final class Percent {
  /** A probability below this is not worth its figures. */
  public static final double NEGLIGIBLE = 1e-6;

  private Percent() {}

  /** Rounds an estimated probability, and never calls it impossible or certain: {@code 5.8%}. */
  public static String of(double probability) {
    if (probability < NEGLIGIBLE) {
      return "under 0.0001%";
    }
    return probability > 0.9995 && probability <= 1
        ? "over 99.9%"
        : withSign(Decimals.significant(100 * probability, probability < 0.1 ? 2 : 3));
  }

  /** Rounds a share of a whole to the nearest point: {@code 6%}. */
  public static String whole(double share) {
    return withSign(Decimals.fixed(100 * share, 0));
  }

  /** Gives a limit or a setting as it would be typed: {@code 0.5%}. */
  public static String brief(double fraction) {
    return withSign(Decimals.brief(100 * fraction));
  }

  private static String withSign(String figure) {
    return figure.equals("NA") ? figure : figure + "%";
  }
}
