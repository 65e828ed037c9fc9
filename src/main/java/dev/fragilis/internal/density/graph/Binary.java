package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Special;

/** Functions of two numbers that have no kernel, and go a row at a time. */
enum Binary implements Op {
  POWER,
  MAX,
  MIN,
  /** 1 where the first operand is below the second, and 0 elsewhere. */
  LESS,
  /** log(exp(a) - exp(b)), and minus infinity where that difference is not positive. */
  LOG_DIFF_EXP;

  @Override
  public void apply(Call call, int n) {
    double[] a = call.operand(0);
    double[] b = call.operand(1);
    double[] value = call.value();
    double[] byA = call.partial(0);
    double[] byB = call.partial(1);
    for (int i = 0; i < n; i++) {
      switch (this) {
        case POWER -> {
          value[i] = Math.pow(a[i], b[i]);
          byA[i] = a[i] == 0 ? b[i] * Math.pow(0, b[i] - 1) : b[i] * value[i] / a[i];
          byB[i] = value[i] == 0 ? 0 : value[i] * Math.log(a[i]);
        }
        case MAX, MIN -> {
          value[i] = this == MAX ? Math.max(a[i], b[i]) : Math.min(a[i], b[i]);
          byA[i] = value[i] == a[i] ? 1 : 0;
          byB[i] = 1 - byA[i];
        }
        case LESS -> value[i] = a[i] < b[i] ? 1 : 0;
        case LOG_DIFF_EXP -> {
          value[i] = a[i] <= b[i] ? Double.NEGATIVE_INFINITY : a[i] + Special.log1mExp(b[i] - a[i]);
          byB[i] = -Math.exp(b[i] - value[i]);
          byA[i] = 1 - byB[i];
        }
      }
    }
  }

  @Override
  public boolean isStep() {
    return this == LESS;
  }
}
