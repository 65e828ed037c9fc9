package dev.fragilis.internal.hazard.site;

import java.io.Serializable;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * An attenuation relation of the form log10 PGA = a M + b H - c log10(R + d exp(e M)) - k R + f,
 * with PGA in gal, and the depth H and the shortest distance R to the fault in km.
 *
 * @param sigma the standard deviation of log10 PGA
 * @param truncation where its normal distribution is cut, in standard deviations; may be infinite
 */
public record Attenuation(
    double a,
    double b,
    double c,
    double d,
    double e,
    double k,
    double f,
    double sigma,
    double truncation)
    implements Serializable {
  /** Annaka, Yamazaki and Katahira (1997), with an assumed sigma. */
  public static final Attenuation ANNAKA =
      new Attenuation(
          0.606, 0.00459, 2.136, 0.334, 0.653, 0, 1.730, 0.25, Double.POSITIVE_INFINITY);

  /** Fukushima and Tanaka (1990). */
  public static final Attenuation FUKUSHIMA_TANAKA =
      new Attenuation(
          0.41, 0, 1, 0.032, 0.41 * Math.log(10), 0.0034, 1.30, 0.21, Double.POSITIVE_INFINITY);

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double GAL = 0.01;
  private static final double KILOMETRE = 1000;

  public Attenuation {
    if (!(sigma > 0 && truncation > 0 && d > 0)) {
      throw new IllegalArgumentException("Sigma, the truncation and d must be above 0.");
    }
  }

  /** Returns the median PGA in m/s2, for a distance and a depth in metres. */
  public double median(double magnitude, double distance, double depth) {
    double r = distance / KILOMETRE;
    double spreading = c * Math.log10(r + d * Math.exp(e * magnitude));
    return GAL * Math.pow(10, a * magnitude + b * depth / KILOMETRE - spreading - k * r + f);
  }

  /** Returns the probability that an earthquake of this median exceeds a level. */
  public double exceedance(double level, double median) {
    double z = Math.log10(level / median) / sigma;
    double tail = NORMAL.survivalProbability(truncation);
    return Math.max(0, Math.min(1, (NORMAL.survivalProbability(z) - tail) / (1 - 2 * tail)));
  }
}
