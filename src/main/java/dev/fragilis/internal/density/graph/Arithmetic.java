package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Kernels;
import java.util.Arrays;

/** The operations that models use most, as loops plain enough for the JIT to vectorise. */
enum Arithmetic implements Op {
  ADD {
    @Override
    public void apply(Call call, int n) {
      double[] a = call.operand(0);
      double[] b = call.operand(1);
      double[] value = call.value();
      for (int i = 0; i < n; i++) {
        value[i] = a[i] + b[i];
      }
    }

    @Override
    public double[] partial(Call call, int operand) {
      return ONES;
    }
  },

  SUBTRACT {
    @Override
    public void apply(Call call, int n) {
      double[] a = call.operand(0);
      double[] b = call.operand(1);
      double[] value = call.value();
      for (int i = 0; i < n; i++) {
        value[i] = a[i] - b[i];
      }
    }

    @Override
    public double[] partial(Call call, int operand) {
      return operand == 0 ? ONES : MINUS_ONES;
    }
  },

  MULTIPLY {
    @Override
    public void apply(Call call, int n) {
      multiply(call.operand(0), call.operand(1), call.value(), n);
    }

    @Override
    public double[] partial(Call call, int operand) {
      return call.operand(1 - operand);
    }
  },

  /** A product that is 0 wherever its first factor is, even if the second is not finite. */
  WEIGH {
    @Override
    public void apply(Call call, int n) {
      double[] weight = call.operand(0);
      double[] x = call.operand(1);
      double[] value = call.value();
      for (int i = 0; i < n; i++) {
        value[i] = weight[i] == 0 ? 0 : weight[i] * x[i];
      }
    }

    @Override
    public double[] partial(Call call, int operand) {
      return call.operand(1 - operand);
    }
  },

  DIVIDE {
    @Override
    public void apply(Call call, int n) {
      double[] a = call.operand(0);
      double[] b = call.operand(1);
      double[] value = call.value();
      double[] byA = call.partial(0);
      double[] byB = call.partial(1);
      for (int i = 0; i < n; i++) {
        value[i] = a[i] / b[i];
        byA[i] = 1 / b[i];
        byB[i] = -value[i] * byA[i];
      }
    }
  },

  SQUARE {
    @Override
    public void apply(Call call, int n) {
      multiply(call.operand(0), call.operand(0), call.value(), n);
      multiply(call.operand(0), TWOS, call.partial(0), n);
    }
  };

  static final double[] ONES = filled(1);
  private static final double[] MINUS_ONES = filled(-1);
  private static final double[] TWOS = filled(2);

  static void multiply(double[] a, double[] b, double[] product, int n) {
    for (int i = 0; i < n; i++) {
      product[i] = a[i] * b[i];
    }
  }

  static void addProduct(double[] a, double[] b, double[] sum, int n) {
    for (int i = 0; i < n; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  static double sum(double[] x, int n) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < n; i += 2) {
      even += x[i];
      odd += x[i + 1];
    }
    return i < n ? even + odd + x[i] : even + odd;
  }

  private static double[] filled(double value) {
    double[] block = new double[Kernels.BLOCK];
    Arrays.fill(block, value);
    return block;
  }
}
