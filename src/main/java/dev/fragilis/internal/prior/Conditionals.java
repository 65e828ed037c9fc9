package dev.fragilis.internal.prior;

import dev.fragilis.internal.math.Special;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.Regression.Predictor;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.moment.Kurtosis;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Trigamma;

/**
 * Candidate laws for one parameter given others, as text in the model language. Each matches the
 * mean and variance of the draws on the scale where its regression is linear. A weight divides that
 * variance, which for a normal posterior is the same as raising it to that power.
 */
final class Conditionals {
  /** Tails lighter than this excess kurtosis are left to the normal. */
  private static final double HEAVY = 0.3;

  /** The products of more predictors than this would make a law too long to read. */
  private static final int MOST_CURVED = 5;

  /** Products are kept if they shrink the residuals to this share. */
  private static final double CLEARLY_CURVED = 0.995;

  /** A law for any weight, and the parameter on the scale at which later laws should read it. */
  record Candidate(DoubleFunction<String> text, Predictor predictor) {}

  private final JointPrior.Member member;
  private final List<Predictor> earlier;

  Conditionals(JointPrior.Member member, List<Predictor> earlier) {
    this.member = member;
    this.earlier = List.copyOf(earlier);
  }

  /** Returns the laws that suit the parameter's bounds, the plainest first. */
  List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>();
    if (member.lower() == 0 && member.upper() == Double.POSITIVE_INFINITY) {
      Predictor log = transformed("log", Math::log);
      Regression fit = location(log);
      Spread spread = new Spread(fit);
      candidates.add(
          new Candidate(weight -> "lognormal(" + spread.arguments(weight, 1) + ")", log));
      candidates.add(new Candidate(weight -> gamma(fit, weight, false), log));
      candidates.add(new Candidate(weight -> gamma(fit, weight, true), log));
    } else if (member.lower() == 0 && member.upper() == 1) {
      Predictor logit = transformed("logit", Special::logit);
      Regression fit = location(logit);
      candidates.add(new Candidate(weight -> beta(fit, weight), logit));
    }
    Predictor plain = new Predictor(member.reference(), member.draws());
    Spread spread = new Spread(location(plain));
    candidates.add(
        new Candidate(
            weight -> "normal(" + spread.arguments(weight, 1) + ")" + truncation(), plain));
    double excess = new Kurtosis().evaluate(spread.standardized);
    if (excess > HEAVY) {
      double df = Math.rint(4 + 6 / excess);
      candidates.add(
          new Candidate(
              weight ->
                  "student_t("
                      + Decimals.exact(df)
                      + ", "
                      + spread.arguments(weight, Math.sqrt(1 - 2 / df))
                      + ")"
                      + truncation(),
              plain));
    }
    return candidates;
  }

  /** Regresses on the earlier parameters, and on their products too if the draws clearly curve. */
  private Regression location(Predictor response) {
    Regression straight = Regression.of(response.values(), earlier);
    if (earlier.size() > MOST_CURVED) {
      return straight;
    }
    List<Predictor> terms = new ArrayList<>(earlier);
    for (int k = 0; k < earlier.size(); k++) {
      for (int j = 0; j <= k; j++) {
        terms.add(earlier.get(j).times(earlier.get(k)));
      }
    }
    Regression curved = Regression.of(response.values(), terms);
    return Statistics.sd(curved.residuals()) < CLEARLY_CURVED * Statistics.sd(straight.residuals())
        ? curved
        : straight;
  }

  private Predictor transformed(String function, DoubleUnaryOperator transform) {
    return new Predictor(
        function + "(" + member.reference() + ")",
        Arrays.stream(member.draws()).map(transform).toArray());
  }

  /** The log of a gamma variable has mean digamma(shape) - log(rate) and variance trigamma. */
  private static String gamma(Regression fit, double weight, boolean inverse) {
    double deviation = Statistics.sd(fit.residuals());
    double variance = deviation * deviation / weight;
    double shape = 0.5 + 1 / variance;
    for (int i = 0; i < 50; i++) {
      shape *= Math.sqrt(Trigamma.value(shape) / variance);
    }
    shape = Decimals.parse(NumericLaw.round(shape, 4));
    String name = (inverse ? "inv_gamma(" : "gamma(") + Decimals.exact(shape) + ", ";
    double logSize = fit.mean() + (inverse ? 1 : -1) * Digamma.value(shape);
    if (fit.isConstant()) {
      return name + NumericLaw.round(Math.exp(inverse ? logSize : -logSize), 7) + ")";
    }
    return name + (inverse ? "" : "1 / ") + "exp(" + fit.write(logSize, deviation) + "))";
  }

  /** The logit of a beta variable has about the mean and variance of this one. */
  private static String beta(Regression fit, double weight) {
    double deviation = Statistics.sd(fit.residuals());
    double precision = weight / (deviation * deviation);
    double a = 0.5 + precision * (1 + Math.exp(fit.mean()));
    double b = 0.5 + precision * (1 + Math.exp(-fit.mean()));
    return fit.isConstant()
        ? "beta(" + NumericLaw.round(a, 6) + ", " + NumericLaw.round(b, 6) + ")"
        : "beta_proportion(inv_logit("
            + fit.write(Math.log(a / b), deviation)
            + "), "
            + NumericLaw.round(a + b, 4)
            + ")";
  }

  private String truncation() {
    String lower = Double.isFinite(member.lower()) ? Decimals.exact(member.lower()) : "";
    String upper = Double.isFinite(member.upper()) ? Decimals.exact(member.upper()) : "";
    return lower.isEmpty() && upper.isEmpty() ? "" : " T[" + lower + ", " + upper + "]";
  }

  /** A location and a scale. The scale may follow other parameters, as a mean's follows sigma. */
  private final class Spread {
    private final Regression location;
    private final Regression logScale;
    private final double[] standardized;

    Spread(Regression location) {
      this.location = location;
      double[] residuals = location.residuals();
      double[] logSizes =
          Arrays.stream(residuals).map(r -> Math.log(Math.abs(r) + Double.MIN_NORMAL)).toArray();
      logScale = Regression.of(logSizes, earlier);
      double[] excesses = logScale.residuals();
      standardized = new double[residuals.length];
      Arrays.setAll(
          standardized, n -> Math.copySign(Math.exp(excesses[n] + logScale.mean()), residuals[n]));
    }

    String arguments(double weight, double factor) {
      double deviation = Statistics.sd(standardized);
      double scale = factor * deviation / Math.sqrt(weight);
      return location.write(location.mean(), deviation)
          + ", "
          + (logScale.isConstant()
              ? NumericLaw.round(scale, 4)
              : "exp(" + logScale.write(Math.log(scale), 1) + ")");
    }
  }
}
