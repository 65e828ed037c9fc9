package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Kernels;
import java.util.Arrays;
import java.util.List;

/** A sweep cut into blocks, ready for any number of threads to sum. */
final class Stage {
  private final List<Expr> summands;
  private final Blocks blocks;
  private final double[][][] weights;
  private final int nodeRows;

  /** Prepares a sweep whose first rows are the nodes of so many panels of an interpolation. */
  Stage(Sweep sweep, int panels) {
    summands = sweep.summands;
    blocks = new Blocks(sweep.rows);
    weights = new double[summands.size()][][];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = blocks.cut(sweep.weights[k]);
    }
    nodeRows = panels * Interpolation.NODES;
  }

  int rowCount() {
    return blocks.rowCount();
  }

  /** The buffers with which one thread sums the stage. */
  final class Summer {
    private final Tape tape = new Tape(summands, blocks);
    private final double[] lanes = new double[Math.min(blocks.rowCount(), Kernels.BLOCK)];

    /**
     * Returns the sum and adds its derivatives to a gradient. Where an interpolation falls short it
     * returns NaN, and has added anything.
     */
    double sum(double[] input, double[] gradient, boolean careful) {
      tape.start(input);
      tape.clearAdjoints();
      Arrays.fill(lanes, 0);
      for (int block = 0; block < blocks.count(); block++) {
        tape.forward(block, input);
        for (int k = 0; k < weights.length; k++) {
          if (nodeRows > 0 && !resolves(tape.value(k), block)) {
            return Double.NaN;
          }
          Arithmetic.addProduct(weights[k][block], tape.value(k), lanes, blocks.length(block));
        }
        tape.backward(block, weights, gradient, careful);
      }
      tape.finish(gradient, careful);
      return Arithmetic.sum(lanes, lanes.length);
    }

    private boolean resolves(double[] values, int block) {
      int end = Math.min(nodeRows - block * Kernels.BLOCK, Kernels.BLOCK);
      for (int offset = 0; offset < end; offset += Interpolation.NODES) {
        if (!Interpolation.resolves(values, offset)) {
          return false;
        }
      }
      return true;
    }
  }
}
