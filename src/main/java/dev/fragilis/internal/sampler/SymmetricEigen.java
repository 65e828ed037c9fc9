package dev.fragilis.internal.sampler;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix, by cyclic Jacobi rotations. These keep
 * small eigenvalues accurate beside large ones, and cost a cold JVM next to nothing to load.
 */
final class SymmetricEigen {
  private static final int MOST_SWEEPS = 40;
  private static final double NEGLIGIBLE = 1e-14;

  final double[] values;

  /** One unit eigenvector a row. */
  final double[][] vectors;

  SymmetricEigen(double[][] matrix) {
    int size = matrix.length;
    double[][] work = Matrices.copy(matrix);
    vectors = Matrices.diagonal(Vectors.filled(size, 1));
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < MOST_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < size; p++) {
        for (int q = p + 1; q < size; q++) {
          rotated |= annihilate(work, p, q);
        }
      }
    }
    values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = work[i][i];
    }
  }

  /** Returns the matrix's symmetric square root, or the inverse of that. */
  double[][] root(boolean inverse) {
    double[][] rows = Matrices.copy(vectors);
    for (int i = 0; i < rows.length; i++) {
      double factor = Math.sqrt(Math.sqrt(values[i]));
      Vectors.scale(rows[i], inverse ? 1 / factor : factor);
    }
    return Matrices.scatter(rows, 1);
  }

  private boolean annihilate(double[][] a, int p, int q) {
    double pp = a[p][p];
    double qq = a[q][q];
    double pq = a[p][q];
    if (!(Math.abs(pq) > NEGLIGIBLE * Math.sqrt(Math.abs(pp * qq)))) {
      return false;
    }
    double theta = (qq - pp) / (2 * pq);
    double tangent = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cosine = 1 / Math.sqrt(tangent * tangent + 1);
    rotate(a[p], a[q], cosine, tangent * cosine);
    rotate(vectors[p], vectors[q], cosine, tangent * cosine);
    a[p][p] = pp - tangent * pq;
    a[q][q] = qq + tangent * pq;
    a[p][q] = 0;
    a[q][p] = 0;
    for (int i = 0; i < a.length; i++) {
      a[i][p] = a[p][i];
      a[i][q] = a[q][i];
    }
    return true;
  }

  private static void rotate(double[] first, double[] second, double cosine, double sine) {
    for (int i = 0; i < first.length; i++) {
      double kept = first[i];
      first[i] = cosine * kept - sine * second[i];
      second[i] = sine * kept + cosine * second[i];
    }
  }
}
