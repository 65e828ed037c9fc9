package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.BetaFunctions;
import dev.fragilis.internal.math.Kernels;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The buffers of one node of a {@link Tape}, which its {@link Op} reads and fills. */
public final class Call {
  private final Toolbox toolbox;
  private final double[][] partials;
  final Call[] operands;

  /** A column's node is pointed at each block of the data in turn. */
  double[] value;

  /** The derivative of the tape's result in this node; null where no gradient passes. */
  double @Nullable [] adjoint;

  /** Whether the adjoint is summed over all the blocks, or belongs to one. */
  boolean accumulates;

  Call(Call[] operands, int capacity, Toolbox toolbox) {
    this.operands = operands;
    this.toolbox = toolbox;
    this.value = new double[capacity];
    this.partials = new double[operands.length][capacity];
  }

  public double[] operand(int index) {
    return operands[index].value;
  }

  public double[] value() {
    return value;
  }

  public double[] partial(int operand) {
    return partials[operand];
  }

  double[] adjoint() {
    return Objects.requireNonNull(adjoint);
  }

  double[][] partials() {
    return partials;
  }

  public Kernels kernels() {
    return toolbox.kernels;
  }

  /** Returns a buffer that any operation may overwrite. */
  double[] scratch() {
    return toolbox.scratch;
  }

  BetaFunctions beta() {
    return toolbox.beta();
  }

  /** The kernels that the calls of one tape share. */
  static final class Toolbox {
    private final double[] scratch;
    private Kernels kernels = Kernels.plain();
    private @Nullable BetaFunctions beta;

    Toolbox(int capacity) {
      scratch = new double[capacity];
    }

    void vectorise() {
      kernels = Kernels.vectorised();
      beta = null;
    }

    private BetaFunctions beta() {
      if (beta == null) {
        beta = new BetaFunctions(kernels);
      }
      return beta;
    }
  }
}
