package dev.fragilis.internal.math;

import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate to the last figures in both tails. */
public final class Normal {
  public static final double LOG_SQRT_TWO_PI = 0.9189385332046728;

  static final double INVERSE_SQRT_TWO_PI = 0.3989422804014327;
  static final double TAIL_CENTRE = 5;

  /**
   * (t + 5) exp(t^2 / 2) Phi(-t) as a polynomial in (t - 5) / (t + 5), highest power first: its
   * Chebyshev interpolant over t >= 0, worked in 50 digits, with an error under 2e-17.
   */
  static final double[] TAIL = {
    -1.4191921893751352e-10, -7.842796363645234e-10, 1.3221029627910637e-09, 9.268659037032018e-09,
    -7.068045654003209e-09, -6.740161179773142e-08, 3.875330922438858e-08, 4.334561019475896e-07,
    -3.337060350836233e-07, -2.768861633372952e-06, 3.979457180792064e-06, 1.66808435196405e-05,
    -4.9762364675076814e-05, -5.937558516344092e-05, 0.0005448989774454366, -0.0007978694284287862,
    -0.002993376760347635, 0.02079506680331947, -0.06911863870695671, 0.16502036617018967,
    -0.31353315667128584, 0.49530561596998063, -0.6653825028900568, 0.769193049750063
  };

  private Normal() {}

  public static double density(double z) {
    return INVERSE_SQRT_TWO_PI * Math.exp(-0.5 * z * z);
  }

  public static double cdf(double z) {
    double tail = scaledTail(Math.abs(z)) * Math.exp(-0.5 * z * z);
    return z < 0 ? tail : 1 - tail;
  }

  public static double logCdf(double z) {
    double scaled = scaledTail(Math.abs(z));
    return z < 0 ? Math.log(scaled) - 0.5 * z * z : Special.log1p(-scaled * Math.exp(-0.5 * z * z));
  }

  public static double quantile(double probability) {
    return -Math.sqrt(2) * InverseErfc.value(2 * probability);
  }

  /** Returns exp(t^2 / 2) Phi(-t), for t of 0 or more. */
  static double scaledTail(double t) {
    double reciprocal = 1 / (t + TAIL_CENTRE);
    double u = 1 - 2 * TAIL_CENTRE * reciprocal;
    double square = u * u;
    double odd = 0;
    double even = 0;
    for (int i = 0; i < TAIL.length; i += 2) {
      odd = odd * square + TAIL[i];
      even = even * square + TAIL[i + 1];
    }
    return (odd * u + even) * reciprocal;
  }
}
