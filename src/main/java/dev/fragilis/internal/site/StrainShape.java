package dev.fragilis.internal.site;

/**
 * The smooth strain spectrum of Kausel and Assimaki (2002), over its value at low frequency. It is
 * 1 up to the mean frequency, and exp(-alpha (x - 1)) / x^beta at x times that frequency; their
 * exp(-alpha x) is shifted so that the two parts meet.
 */
record StrainShape(double meanBin, double alpha, double beta) {
  /** The same strain at every frequency. */
  static final StrainShape FLAT = new StrainShape(Double.POSITIVE_INFINITY, 0, 0);

  /** Keeps bands in which the motion has no energy from ruling the fit. */
  private static final double FLOOR = 1e-6;

  double at(int bin) {
    double x = bin / meanBin;
    return x <= 1 ? 1 : Math.exp(-alpha * (x - 1) - beta * Math.log(x));
  }

  /** Fits by least squares to the logarithms of the mean amplitudes between the grid's knots. */
  static StrainShape fit(Spectrum strain, FrequencyGrid grid, double[] scratch) {
    strain.amplitudes(scratch, grid.bins);
    double[] sumBelow = scratch;
    double total = 0;
    double moment = 0;
    for (int k = 0; k < grid.bins; k++) {
      double amplitude = scratch[k];
      sumBelow[k] = total;
      total += amplitude;
      moment += grid.binNumbers[k] * amplitude;
    }
    sumBelow[grid.bins] = total;
    if (!(moment > 0)) {
      return FLAT;
    }
    double meanBin = moment / total;
    int lowBins = Math.min(grid.bins, (int) meanBin + 1);
    double plateau = sumBelow[lowBins] / lowBins;
    Sums sums = new Sums();
    for (int knot = 0; knot + 1 < grid.knots.length; knot++) {
      int from = Math.max(lowBins, grid.knots[knot]);
      int to = grid.knots[knot + 1];
      if (to > from) {
        double level = (sumBelow[to] - sumBelow[from]) / (to - from) / plateau;
        double x = (from + to - 1) / 2.0 / meanBin;
        // A band's weight grows from 0 as the mean frequency leaves it, so the fit has no jumps.
        double weight = (to - from) / (double) (to - grid.knots[knot]);
        sums.add(weight, x - 1, Math.log(x), -Math.log(Math.max(FLOOR, level)));
      }
    }
    return sums.solve(meanBin);
  }

  /** The normal equations of y = alpha u + beta v, with neither coefficient below 0. */
  private static final class Sums {
    private double uu;
    private double uv;
    private double vv;
    private double uy;
    private double vy;

    void add(double weight, double u, double v, double y) {
      uu += weight * u * u;
      uv += weight * u * v;
      vv += weight * v * v;
      uy += weight * u * y;
      vy += weight * v * y;
    }

    StrainShape solve(double meanBin) {
      if (vv == 0) {
        return FLAT;
      }
      double determinant = uu * vv - uv * uv;
      double alpha = (uy * vv - vy * uv) / determinant;
      double beta = (vy * uu - uy * uv) / determinant;
      if (determinant <= 1e-9 * uu * vv || alpha < 0) {
        return new StrainShape(meanBin, 0, Math.max(0, vy / vv));
      }
      return beta < 0
          ? new StrainShape(meanBin, Math.max(0, uy / uu), 0)
          : new StrainShape(meanBin, alpha, beta);
    }
  }
}
