package dev.fragilis.internal.risk;

import dev.fragilis.internal.math.Normal;
import java.util.List;
import java.util.stream.IntStream;

/** The fragility curve Phi(ln(x / median) / beta). */
public record LognormalCurve(double median, double beta) implements DamageCurve {
  /** Below this dispersion the curve rises within one panel of a quadrature. */
  private static final double STEEP = 0.15;

  public LognormalCurve {
    if (!(median > 0 && beta > 0) || !Double.isFinite(median + beta)) {
      throw new IllegalArgumentException("a median and a beta must be positive and finite");
    }
  }

  /** Returns the curve of a capacity with this arithmetic mean and standard deviation. */
  public static LognormalCurve ofMoments(double mean, double sd) {
    double betaSquared = Math.log1p((sd / mean) * (sd / mean));
    return new LognormalCurve(mean * Math.exp(-betaSquared / 2), Math.sqrt(betaSquared));
  }

  /**
   * Returns the lognormal that stands for a posterior: ln capacity has the mean and variance that
   * it has over all the draws, so the dispersion includes the uncertainty of the median.
   */
  public static LognormalCurve predictive(List<LognormalCurve> draws) {
    double centre = draws.stream().mapToDouble(draw -> Math.log(draw.median)).sum() / draws.size();
    double squares = 0;
    for (LognormalCurve draw : draws) {
      double offset = Math.log(draw.median) - centre;
      squares += draw.beta * draw.beta + offset * offset;
    }
    return new LognormalCurve(Math.exp(centre), Math.sqrt(squares / draws.size()));
  }

  /** Returns the arithmetic mean of the capacity. */
  public double mean() {
    return median * Math.exp(beta * beta / 2);
  }

  /** Returns the arithmetic standard deviation of the capacity. */
  public double sd() {
    return mean() * Math.sqrt(Math.expm1(beta * beta));
  }

  @Override
  public double at(double intensity) {
    return Normal.cdf(Math.log(intensity / median) / beta);
  }

  @Override
  public double[] corners() {
    return beta >= STEEP
        ? new double[0]
        : IntStream.rangeClosed(-6, 6).mapToDouble(z -> median * Math.exp(z * beta)).toArray();
  }
}
