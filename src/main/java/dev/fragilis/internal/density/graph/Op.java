package dev.fragilis.internal.density.graph;

/** A function of one or more numbers, applied to a block of rows with its partial derivatives. */
public interface Op {
  /** Fills the call's value, and its partial derivative in each operand, for n rows. */
  void apply(Call call, int n);

  /** Returns where the partial derivative in an operand is, once {@link #apply} has run. */
  default double[] partial(Call call, int operand) {
    return call.partial(operand);
  }

  /** Returns whether the function is constant between jumps, so that it passes on no gradient. */
  default boolean isStep() {
    return false;
  }

  /** Returns about how many nanoseconds of a row's time vector kernels would save. */
  default int vectorGain() {
    return 0;
  }
}
