package dev.fragilis.internal.sampler;

import java.util.Arrays;

/** The few operations on plain arrays that the samplers share. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Adds {@code factor} times {@code source} to {@code target}. */
  static void add(double[] target, double factor, double[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  static void scale(double[] target, double factor) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }

  static void copy(double[] source, double[] target) {
    System.arraycopy(source, 0, target, 0, source.length);
  }

  static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  /** Returns the index of the largest magnitude, or -1 if there are no values. */
  static int largest(double[] values) {
    int index = values.length == 0 ? -1 : 0;
    for (int i = 1; i < values.length; i++) {
      if (Math.abs(values[i]) > Math.abs(values[index])) {
        index = i;
      }
    }
    return index;
  }

  /** Returns the index of the first value that is NaN or infinite, or -1. */
  static int firstNotFinite(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }
}
