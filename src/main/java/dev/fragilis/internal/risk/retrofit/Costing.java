package dev.fragilis.internal.risk.retrofit;

/**
 * How damage over the years becomes one cost.
 *
 * @param socialMultiplier the factor on each loss, for what damage costs society beyond repair
 */
public record Costing(int years, double discountRate, double socialMultiplier, Formula formula) {
  /** Which damage is paid for. */
  public enum Formula {
    /** Each year's damage. */
    ANNUAL,
    /**
     * Eq. 5 of Masumoto, Yoshida and Sato: an element is paid for once, and only if it is damaged
     * in exactly one of the periods before and after the retrofit.
     */
    EQ5
  }

  /** Returns the present value of 1 spent in a year, the first year being 0 here. */
  public double discount(int yearIndex) {
    return Math.pow(1 + discountRate, -yearIndex);
  }
}
