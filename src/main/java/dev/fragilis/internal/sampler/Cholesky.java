package dev.fragilis.internal.sampler;

import java.util.Arrays;
import java.util.Optional;

/** The Cholesky factorisation. */
final class Cholesky {
  private Cholesky() {}

  /** Returns the upper triangle R with R'R equal to the matrix, if that is positive definite. */
  static Optional<double[][]> upper(double[][] matrix) {
    double[][] factor = Matrices.copy(matrix);
    for (int i = 0; i < factor.length; i++) {
      double[] row = factor[i];
      for (int k = 0; k < i; k++) {
        Vectors.add(row, -factor[k][i], factor[k]);
      }
      if (!(row[i] > 0 && Double.isFinite(row[i]))) {
        return Optional.empty();
      }
      Arrays.fill(row, 0, i, 0);
      Vectors.scale(row, 1 / Math.sqrt(row[i]));
    }
    return Optional.of(factor);
  }
}
