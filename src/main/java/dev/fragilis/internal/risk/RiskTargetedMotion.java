package dev.fragilis.internal.risk;

import dev.fragilis.internal.math.Normal;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The design motion that gives a structure a set risk of collapse.
 *
 * @param beta the dispersion of the structure's collapse fragility
 * @param atMotion the probability of collapse under the design motion
 * @param probability the probability of collapse to aim for, over the years of the risk
 */
public record RiskTargetedMotion(double beta, double atMotion, double probability) {
  private static final double WIDEST_LOG = 30;

  /** Returns the fragility of a structure that is designed for a motion. */
  public LognormalCurve fragility(double motion) {
    double z = Normal.quantile(atMotion);
    return new LognormalCurve(motion * Math.exp(-z * beta), beta);
  }

  /** Returns the motion, or NaN where the site shakes too seldom to reach the target at all. */
  public double solve(SiteRisk risk) {
    DoubleUnaryOperator excess =
        log -> risk.probability(risk.perEvent(fragility(Math.exp(log)))) / probability - 1;
    if (excess.applyAsDouble(-WIDEST_LOG) <= 0) {
      return Double.NaN;
    }
    return Math.exp(
        new BrentSolver(1e-12).solve(1000, excess::applyAsDouble, -WIDEST_LOG, WIDEST_LOG));
  }
}
