package dev.fragilis.internal.sampler;

import java.util.List;

/** Small dense matrices, held as arrays of rows. */
final class Matrices {
  private Matrices() {}

  static double[][] copy(double[][] matrix) {
    double[][] copy = new double[matrix.length][];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = matrix[i].clone();
    }
    return copy;
  }

  static double[][] diagonal(double[] values) {
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      matrix[i][i] = values[i];
    }
    return matrix;
  }

  /** Returns the sum of the rows, each times its weight. There must be a row. */
  static double[] combine(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      Vectors.add(sum, weights[i], rows[i]);
    }
    return sum;
  }

  /** Returns the dot product of each row with a vector. */
  static double[] apply(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = Vectors.dot(rows[i], vector);
    }
    return product;
  }

  static double[][] multiply(double[][] a, double[][] b) {
    double[][] product = new double[a.length][];
    for (int i = 0; i < a.length; i++) {
      product[i] = combine(a[i], b);
    }
    return product;
  }

  /** Returns the sum of each row's outer product with itself, times {@code factor}. */
  static double[][] scatter(double[][] rows, double factor) {
    int size = rows[0].length;
    double[][] sum = new double[size][size];
    for (double[] row : rows) {
      for (int i = 0; i < size; i++) {
        Vectors.add(sum[i], factor * row[i], row);
      }
    }
    return sum;
  }

  /** Returns the rows less their mean. A constant column becomes exactly zero. */
  static double[][] centred(List<double[]> rows) {
    double[][] centred = new double[rows.size()][];
    double[] first = rows.get(0);
    double[] mean = new double[first.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = rows.get(i).clone();
      Vectors.add(centred[i], -1, first);
      Vectors.add(mean, 1.0 / centred.length, centred[i]);
    }
    for (double[] row : centred) {
      Vectors.add(row, -1, mean);
    }
    return centred;
  }

  /** Returns the mean square of each column. */
  static double[] meanSquares(double[][] rows) {
    double[] squares = new double[rows[0].length];
    for (double[] row : rows) {
      addSquares(squares, row);
    }
    Vectors.scale(squares, 1.0 / rows.length);
    return squares;
  }

  private static void addSquares(double[] sums, double[] row) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += row[i] * row[i];
    }
  }
}
