package dev.fragilis.internal.sampler;

import dev.fragilis.LogDensity;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.numbers.gamma.Erfc;

/** Densities whose answers are known, or that are known to be awkward. */
final class Targets {
  private Targets() {}

  /** Wraps a function that adds to a zeroed gradient. */
  static LogDensity of(int dimension, ToDoubleBiFunction<double[], double[]> function) {
    return new LogDensity() {
      @Override
      public int dimension() {
        return dimension;
      }

      @Override
      public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        return function.applyAsDouble(point, gradient);
      }
    };
  }

  static LogDensity withoutGradient(LogDensity density) {
    return new LogDensity() {
      @Override
      public int dimension() {
        return density.dimension();
      }

      @Override
      public double evaluate(double[] point, double[] gradient) {
        double value = density.evaluate(point, gradient);
        Arrays.fill(gradient, Double.NaN);
        return value;
      }

      @Override
      public boolean hasGradient() {
        return false;
      }
    };
  }

  /** A normal in which coordinates i and j have correlation rho^|i - j|. */
  static LogDensity normal(double[] means, double[] deviations, double rho) {
    return of(
        means.length,
        (x, g) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            double variance = i == 0 ? 1 : 1 - rho * rho;
            double before = i == 0 ? 0 : (x[i - 1] - means[i - 1]) / deviations[i - 1];
            double residual = (x[i] - means[i]) / deviations[i] - rho * before;
            sum -= residual * residual / (2 * variance);
            g[i] -= residual / variance / deviations[i];
            if (i > 0) {
              g[i - 1] += rho * residual / variance / deviations[i - 1];
            }
          }
          return sum;
        });
  }

  static LogDensity standardNormal(int dimension) {
    return normal(new double[dimension], Vectors.filled(dimension, 1), 0);
  }

  /** The logarithms of independent gamma variables of rate 1. */
  static LogDensity logGamma(double... shapes) {
    return of(
        shapes.length,
        (x, g) -> {
          double sum = 0;
          for (int i = 0; i < x.length; i++) {
            sum += shapes[i] * x[i] - Math.exp(x[i]);
            g[i] = shapes[i] - Math.exp(x[i]);
          }
          return sum;
        });
  }

  /**
   * A straight line through n points with flat priors: intercept, slope and log sigma. The data
   * enter by their least-squares line, the mean and deviation of x, and the residual deviation.
   */
  static LogDensity line(
      int n, double intercept, double slope, double meanX, double sdX, double sigma) {
    return of(
        3,
        (x, g) -> {
          double tilt = x[1] - slope;
          double lift = x[0] - intercept + tilt * meanX;
          double precision = n * Math.exp(-2 * x[2]);
          double squares = sigma * sigma + lift * lift + tilt * tilt * sdX * sdX;
          g[0] = -precision * lift;
          g[1] = -precision * (lift * meanX + tilt * sdX * sdX);
          g[2] = 1 - n + precision * squares;
          return (1 - n) * x[2] - precision * squares / 2;
        });
  }

  /** Four bearing tests under normal priors: mu and log sigma. */
  static LogDensity bearings() {
    double[] ratios = {131 / 150.0, 173 / 150.0, 179 / 150.0, 204 / 150.0};
    return of(
        2,
        (x, g) -> {
          double sigma = Math.exp(x[1]);
          double a = (x[0] - 1.17) / 0.1;
          double b = (sigma - 0.163) / 0.02;
          double sum = x[1] - (a * a + b * b) / 2;
          g[0] = -a / 0.1;
          g[1] = 1 - b * sigma / 0.02;
          for (double ratio : ratios) {
            double z = (ratio - x[0]) / sigma;
            sum -= x[1] + z * z / 2;
            g[0] += z / sigma;
            g[1] += z * z - 1;
          }
          return sum;
        });
  }

  /** A non-centred hierarchy of eight weakly measured means: mu, log tau and eight offsets. */
  static LogDensity hierarchy(double[] means, double[] errors) {
    return of(
        2 + means.length,
        (x, g) -> {
          double tau = Math.exp(x[1]);
          double sum = -x[0] * x[0] / 50 - Math.log1p(tau * tau / 25) + x[1];
          g[0] = -x[0] / 25;
          g[1] = 1 - 2 * tau * tau / (25 + tau * tau);
          for (int j = 0; j < means.length; j++) {
            double z = (means[j] - x[0] - tau * x[2 + j]) / errors[j];
            sum -= (z * z + x[2 + j] * x[2 + j]) / 2;
            g[0] += z / errors[j];
            g[1] += z / errors[j] * tau * x[2 + j];
            g[2 + j] = z / errors[j] * tau - x[2 + j];
          }
          return sum;
        });
  }

  /**
   * Probit stripes of ten trials at log intensities -1.5, -0.5, 0.5 and 1.5: ln median, ln beta.
   */
  static LogDensity stripes(int... failures) {
    return of(
        2,
        (x, g) -> {
          double sum = 0;
          double beta = Math.exp(x[1]);
          for (int j = 0; j < failures.length; j++) {
            for (int side = -1; side <= 1; side += 2) {
              int count = side > 0 ? failures[j] : 10 - failures[j];
              if (count > 0) {
                double z = side * (j - 1.5 - x[0]) / beta;
                double p = Erfc.value(-z / Math.sqrt(2)) / 2;
                double slope = count * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / p;
                sum += count * Math.log(p);
                g[0] -= slope * side / beta;
                g[1] -= slope * z;
              }
            }
          }
          return sum;
        });
  }
}
