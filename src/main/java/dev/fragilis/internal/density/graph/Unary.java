package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.Special;

/** Functions of one number that have no kernel, and go a row at a time. */
enum Unary implements Op {
  SQRT,
  ABS,
  LOG1P,
  LOG1M_EXP,
  LOGIT,
  INVERSE_LOGIT,
  PHI,
  FLOOR,
  /** Its operand where that is positive, and NaN elsewhere. */
  IF_POSITIVE,
  /** Its operand where that is 0 or more, and NaN elsewhere. */
  IF_NOT_NEGATIVE,
  /** Its operand where that is within [0, 1], and NaN elsewhere. */
  IF_PROBABILITY;

  @Override
  public void apply(Call call, int n) {
    double[] x = call.operand(0);
    double[] value = call.value();
    double[] slope = call.partial(0);
    for (int i = 0; i < n; i++) {
      value[i] = value(x[i]);
      slope[i] = slope(x[i], value[i]);
    }
  }

  @Override
  public boolean isStep() {
    return this == FLOOR;
  }

  private double value(double x) {
    return switch (this) {
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case LOG1P -> Special.log1p(x);
      case LOG1M_EXP -> Special.log1mExp(x);
      case LOGIT -> Special.logit(x);
      case INVERSE_LOGIT -> Special.inverseLogit(x);
      case PHI -> Normal.cdf(x);
      case FLOOR -> Math.floor(x);
      case IF_POSITIVE -> x > 0 ? x : Double.NaN;
      case IF_NOT_NEGATIVE -> x >= 0 ? x : Double.NaN;
      case IF_PROBABILITY -> x >= 0 && x <= 1 ? x : Double.NaN;
    };
  }

  private double slope(double x, double value) {
    return switch (this) {
      case SQRT -> 0.5 / value;
      case ABS -> Math.signum(x);
      case LOG1P -> 1 / (1 + x);
      case LOG1M_EXP -> -Math.exp(x - value);
      case LOGIT -> 1 / (x * (1 - x));
      case INVERSE_LOGIT -> value * (x < 5 ? 1 - value : Special.inverseLogit(-x));
      case PHI -> Normal.density(x);
      case FLOOR -> 0;
      case IF_POSITIVE, IF_NOT_NEGATIVE, IF_PROBABILITY -> 1;
    };
  }
}
