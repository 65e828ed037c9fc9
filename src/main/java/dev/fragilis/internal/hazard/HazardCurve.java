package dev.fragilis.internal.hazard;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How often each level of shaking is exceeded, a year or an event. The curve is log-log linear
 * between its points, flat below the first and 0 beyond the last.
 */
public final class HazardCurve {
  private final double[] levels;
  private final double[] rates;
  private final double neverExceeded;

  private HazardCurve(double[] levels, double[] rates, double neverExceeded) {
    this.neverExceeded = neverExceeded;
    this.levels = levels;
    this.rates = rates;
  }

  /**
   * Returns the curve through the points that have logarithms. A level of 0, a rate of 0 and an
   * infinite rate (a probability of 1) are left out, so a site that never shakes has no points.
   *
   * @param levels intensities, rising
   * @param rates rates of exceeding them, never rising
   */
  public static HazardCurve of(double[] levels, double[] rates) {
    if (levels.length != rates.length) {
      throw new IllegalArgumentException("a hazard curve needs one rate for each level");
    }
    for (int i = 0; i < levels.length; i++) {
      if (!Double.isFinite(levels[i]) || levels[i] < 0 || (i > 0 && levels[i] <= levels[i - 1])) {
        throw new IllegalArgumentException("levels must rise from 0 or more: " + levels[i]);
      }
      if (!(rates[i] >= 0) || (i > 0 && rates[i] > rates[i - 1])) {
        throw new IllegalArgumentException("rates must not rise or be negative: " + rates[i]);
      }
    }
    int[] kept =
        IntStream.range(0, levels.length)
            .filter(i -> levels[i] > 0 && rates[i] > 0 && Double.isFinite(rates[i]))
            .toArray();
    return new HazardCurve(
        Arrays.stream(kept).mapToDouble(i -> levels[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> rates[i]).toArray(),
        IntStream.range(0, levels.length)
            .filter(i -> rates[i] == 0)
            .mapToDouble(i -> levels[i])
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY));
  }

  /** Returns the annual curve of Poisson probabilities of exceedance within so many years. */
  public static HazardCurve ofProbabilities(double[] levels, double[] probabilities, double years) {
    return of(levels, Arrays.stream(probabilities).map(p -> annualRate(p, years)).toArray());
  }

  /** Returns the Poisson rate that has this probability of one event or more in so many years. */
  public static double annualRate(double probability, double years) {
    return -Math.log1p(-probability) / years;
  }

  public int size() {
    return levels.length;
  }

  public double level(int point) {
    return levels[point];
  }

  public double rate(int point) {
    return rates[point];
  }

  public double[] levels() {
    return levels.clone();
  }

  public double[] rates() {
    return rates.clone();
  }

  /** Returns the first level that was given a rate of 0, or infinity where none was. */
  public double neverExceeded() {
    return neverExceeded;
  }

  /** Returns k of the power law x^-k that joins a point to the next. */
  public double slope(int point) {
    return Math.log(rates[point] / rates[point + 1]) / Math.log(levels[point + 1] / levels[point]);
  }

  /** Returns the rate of exceeding a level. */
  public double rateAt(double level) {
    if (size() == 0 || level > levels[size() - 1]) {
      return 0;
    }
    int found = Arrays.binarySearch(levels, level);
    if (found >= 0) {
      return rates[found];
    }
    int below = -found - 2;
    return below < 0 ? rates[0] : rates[below] * Math.pow(level / levels[below], -slope(below));
  }

  /** Returns the lowest level that is exceeded at this rate, or NaN off the ends of the curve. */
  public double levelAt(double rate) {
    for (int i = 0; i < size(); i++) {
      if (rates[i] == rate) {
        return levels[i];
      }
      if (i + 1 < size() && rates[i] > rate && rate > rates[i + 1]) {
        return levels[i] * Math.pow(rates[i] / rate, 1 / slope(i));
      }
    }
    return Double.NaN;
  }

  /** Returns this curve with every level multiplied by a factor, as for a change of unit. */
  public HazardCurve scaled(double factor) {
    return new HazardCurve(
        Arrays.stream(levels).map(level -> level * factor).toArray(),
        rates,
        neverExceeded * factor);
  }
}
