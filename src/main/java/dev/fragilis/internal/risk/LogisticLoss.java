package dev.fragilis.internal.risk;

import java.util.Locale;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * A beta-distributed loss with the mean 1 / (1 + exp(beta1 + beta2 x)) (Shizuma, Kitamoto and
 * Yoshikawa).
 *
 * @param shape the value of the shape that is held
 */
public record LogisticLoss(double beta1, double beta2, Held held, double shape)
    implements LossModel {
  /** Keeps the odds, and so both shapes, finite and above 0. */
  private static final double WIDEST_LOG_ODDS = 300;

  /** Which of the beta distribution's shapes is the same at every intensity; phi is their sum. */
  public enum Held {
    Q,
    R,
    PHI;

    /** Returns its name in a model file. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public DamageCurve mean() {
    return intensity -> 1 / (1 + odds(intensity));
  }

  @Override
  public DamageCurve exceeding(double loss) {
    return intensity ->
        RegularizedBeta.complement(loss, first(intensity), first(intensity) * odds(intensity));
  }

  @Override
  public double variance(double intensity) {
    double odds = odds(intensity);
    return odds / (1 + odds) / (1 + odds) / (1 + first(intensity) * (1 + odds));
  }

  private double odds(double intensity) {
    return Math.exp(
        Math.max(-WIDEST_LOG_ODDS, Math.min(WIDEST_LOG_ODDS, beta1 + beta2 * intensity)));
  }

  private double first(double intensity) {
    return switch (held) {
      case Q -> shape;
      case R -> shape / odds(intensity);
      case PHI -> shape / (1 + odds(intensity));
    };
  }
}
