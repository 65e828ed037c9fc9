package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.IncompleteGamma;

/**
 * The special functions, whose kernels give value and derivatives in one pass. Their gains are from
 * KernelBenchmark.
 */
enum Fused implements Op {
  EXP(3),
  LOG(5),
  LOG_PHI(26),
  LOG_GAMMA(29),
  LOG1P_EXP(8),
  LOG_BETA(58),
  LOG_BETA_BELOW(250),
  LOG_BETA_ABOVE(250),
  LOG_GAMMA_BELOW(0),
  LOG_GAMMA_ABOVE(0);

  private final int vectorGain;

  Fused(int vectorGain) {
    this.vectorGain = vectorGain;
  }

  @Override
  public int vectorGain() {
    return vectorGain;
  }

  @Override
  public void apply(Call call, int n) {
    double[] x = call.operand(0);
    double[] value = call.value();
    switch (this) {
      case EXP -> call.kernels().exp(x, value, n);
      case LOG -> log(call, n);
      case LOG_PHI -> call.kernels().logPhi(x, value, call.partial(0), n);
      case LOG_GAMMA -> call.kernels().logGamma(x, value, call.partial(0), n);
      case LOG1P_EXP -> log1pExp(call, n);
      case LOG_BETA ->
          call.beta().logBeta(x, call.operand(1), value, call.partial(0), call.partial(1), n);
      case LOG_BETA_BELOW, LOG_BETA_ABOVE -> {
        boolean upper = this == LOG_BETA_ABOVE;
        call.beta().logTail(x, call.operand(1), call.operand(2), upper, value, call.partials(), n);
      }
      case LOG_GAMMA_BELOW, LOG_GAMMA_ABOVE -> gammaTail(call, this == LOG_GAMMA_ABOVE, n);
    }
  }

  @Override
  public double[] partial(Call call, int operand) {
    return this == EXP ? call.value() : call.partial(operand);
  }

  private static void log(Call call, int n) {
    double[] x = call.operand(0);
    double[] slope = call.partial(0);
    call.kernels().log(x, call.value(), n);
    for (int i = 0; i < n; i++) {
      slope[i] = 1 / x[i];
    }
  }

  private static void log1pExp(Call call, int n) {
    double[] x = call.operand(0);
    double[] value = call.value();
    double[] slope = call.partial(0);
    double[] small = call.scratch();
    for (int i = 0; i < n; i++) {
      slope[i] = -Math.abs(x[i]);
    }
    call.kernels().exp(slope, small, n);
    for (int i = 0; i < n; i++) {
      slope[i] = 1 + small[i];
    }
    call.kernels().log(slope, value, n);
    for (int i = 0; i < n; i++) {
      double reciprocal = 1 / slope[i];
      double lostInRounding = (small[i] - (slope[i] - 1)) * reciprocal;
      value[i] += lostInRounding + Math.max(x[i], 0);
      slope[i] = (x[i] < 0 ? small[i] : 1) * reciprocal;
    }
  }

  private static void gammaTail(Call call, boolean upper, int n) {
    for (int i = 0; i < n; i++) {
      IncompleteGamma tail = IncompleteGamma.logTail(call.operand(0)[i], call.operand(1)[i], upper);
      call.value()[i] = tail.value();
      call.partial(0)[i] = tail.byX();
      call.partial(1)[i] = tail.byShape();
    }
  }
}
