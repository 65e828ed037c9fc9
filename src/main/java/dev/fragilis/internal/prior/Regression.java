package dev.fragilis.internal.prior;

import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** A least-squares fit on centred predictors, which can be written in the model language. */
final class Regression {
  /** A slope within this many standard errors of zero is Monte Carlo noise, and is left out. */
  private static final double NOISE = 3;

  /** A column of draws, and the expression that stands for it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Predictor(String text, double[] values) {
    /** Returns the product of the two, each about its mean. */
    Predictor times(Predictor other) {
      double[] product = new double[values.length];
      double centre = Statistics.mean(values);
      double otherCentre = Statistics.mean(other.values);
      Arrays.setAll(product, n -> (values[n] - centre) * (other.values[n] - otherCentre));
      String own = centred(Statistics.sd(values));
      return new Predictor(
          text.equals(other.text)
              ? own + "^2"
              : own + " * " + other.centred(Statistics.sd(other.values)),
          product);
    }

    private String centred(double spread) {
      double centre = Statistics.mean(values);
      return "(" + text + (centre < 0 ? " + " : " - ") + toSpread(Math.abs(centre), spread) + ")";
    }
  }

  private final List<Predictor> predictors;
  private final double[] slopes;
  private final double mean;
  private final double[] residuals;

  private Regression(List<Predictor> predictors, double[] slopes, double mean, double[] residuals) {
    this.predictors = predictors;
    this.slopes = slopes;
    this.mean = mean;
    this.residuals = residuals;
  }

  /** Fits a response, dropping the weakest predictor for as long as it is only noise. */
  static Regression of(double[] response, List<Predictor> candidates) {
    double mean = Statistics.mean(response);
    double[] centred = Arrays.stream(response).map(y -> y - mean).toArray();
    List<Predictor> kept = new ArrayList<>(candidates);
    while (!kept.isEmpty()) {
      OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
      fit.setNoIntercept(true);
      fit.newSampleData(centred, design(kept));
      double[] slopes = fit.estimateRegressionParameters();
      double[] errors = fit.estimateRegressionParametersStandardErrors();
      int weakest =
          IntStream.range(0, slopes.length)
              .boxed()
              .min(Comparator.comparingDouble(k -> Math.abs(slopes[k]) / errors[k]))
              .orElseThrow();
      if (Math.abs(slopes[weakest]) > NOISE * errors[weakest]) {
        return new Regression(kept, slopes, mean, fit.estimateResiduals());
      }
      kept.remove(weakest);
    }
    return new Regression(kept, new double[0], mean, centred);
  }

  private static double[][] design(List<Predictor> predictors) {
    double[][] rows = new double[predictors.get(0).values.length][predictors.size()];
    for (int k = 0; k < predictors.size(); k++) {
      double[] values = predictors.get(k).values;
      double centre = Statistics.mean(values);
      for (int n = 0; n < rows.length; n++) {
        rows[n][k] = values[n] - centre;
      }
    }
    return rows;
  }

  /** Returns the fitted value at the predictors' means. */
  double mean() {
    return mean;
  }

  double[] residuals() {
    return residuals.clone();
  }

  boolean isConstant() {
    return predictors.isEmpty();
  }

  /**
   * Writes a constant plus the fitted terms, with figures enough that rounding is lost in a spread.
   */
  String write(double constant, double spread) {
    StringBuilder text = new StringBuilder(toSpread(constant, spread));
    for (int k = 0; k < slopes.length; k++) {
      Predictor predictor = predictors.get(k);
      text.append(slopes[k] < 0 ? " - " : " + ")
          .append(toSpread(Math.abs(slopes[k]), spread / Statistics.sd(predictor.values)))
          .append(" * ")
          .append(predictor.centred(spread / Math.abs(slopes[k])));
    }
    return text.toString();
  }

  /** Rounds to a thousandth of a spread, but keeps three figures. */
  private static String toSpread(double value, double spread) {
    return NumericLaw.round(
        value,
        4 + (int) Math.max(-1, Math.min(13, Math.ceil(Math.log10(Math.abs(value) / spread)))));
  }
}
