package dev.fragilis.internal.density.graph;

import java.util.List;

/** Expressions over the same rows, each with a weight in every row, to be summed in one pass. */
final class Sweep {
  final List<Expr> summands;
  final Rows rows;

  /** By summand and row. */
  final double[][] weights;

  Sweep(List<Expr> summands, Rows rows, double[][] weights) {
    this.summands = List.copyOf(summands);
    this.rows = rows;
    this.weights = weights;
  }
}
