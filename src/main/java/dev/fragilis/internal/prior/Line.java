package dev.fragilis.internal.prior;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A least-squares line.
 *
 * @param correlation that of the points it was fitted to
 */
public record Line(double intercept, double slope, double correlation) {
  static Line through(double[] x, double[] y) {
    SimpleRegression regression = new SimpleRegression();
    for (int i = 0; i < x.length; i++) {
      regression.addData(x[i], y[i]);
    }
    return new Line(regression.getIntercept(), regression.getSlope(), regression.getR());
  }

  public double at(double x) {
    return intercept + slope * x;
  }
}
