package dev.fragilis.internal.density.graph;

import dev.fragilis.internal.math.Kernels;
import java.util.List;

/** An expression bound to rows, to be evaluated at many inputs. It serves one thread. */
public final class RowFunction {
  private static final double[] NO_INPUT = {};

  private final Blocks blocks;
  private final Tape tape;

  private RowFunction(Expr expr, Rows rows) {
    blocks = new Blocks(rows);
    tape = new Tape(List.of(expr), blocks);
  }

  public static RowFunction of(Expr expr, Rows rows) {
    Folding folding = new Folding(rows);
    Expr folded = folding.fold(expr);
    return new RowFunction(folded, folding.rows());
  }

  /** Returns the values of an expression that uses no input. */
  public static double[] ofData(Expr expr, Rows rows) {
    return expr instanceof Expr.Column column
        ? rows.column(column.name)
        : new RowFunction(expr, rows).values(NO_INPUT);
  }

  /** Returns the value in each row. */
  public double[] values(double[] input) {
    double[] values = new double[blocks.rowCount()];
    evaluate(input, values, 0);
    return values;
  }

  /** Returns the value in the first row. */
  public double value(double[] input) {
    tape.start(input);
    tape.forward(0, input);
    return tape.value(0)[0];
  }

  /** Writes the value in each row to an array, from an offset on. */
  public void evaluate(double[] input, double[] values, int offset) {
    tape.start(input);
    for (int block = 0; block < blocks.count(); block++) {
      tape.forward(block, input);
      System.arraycopy(
          tape.value(0), 0, values, offset + block * Kernels.BLOCK, blocks.length(block));
    }
  }
}
