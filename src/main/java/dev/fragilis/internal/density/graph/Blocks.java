package dev.fragilis.internal.density.graph;

import static dev.fragilis.internal.math.Kernels.BLOCK;

import dev.fragilis.internal.math.Kernels;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Rows cut into blocks, each an array of its own: the JIT vectorises a loop only where all its
 * arrays start at the same index. The tapes of all threads share one instance.
 */
final class Blocks {
  private final Rows rows;
  private final Map<String, double[][]> cut = new ConcurrentHashMap<>();
  private final Map<String, int[][]> indices = new ConcurrentHashMap<>();

  Blocks(Rows rows) {
    this.rows = rows;
  }

  int rowCount() {
    return rows.size();
  }

  int count() {
    return (rows.size() + BLOCK - 1) / BLOCK;
  }

  int length(int block) {
    return Math.min(BLOCK, rows.size() - block * BLOCK);
  }

  double[][] column(String name) {
    return cut.computeIfAbsent(name, key -> cut(rows.column(key)));
  }

  /** Returns an index column in blocks of whole numbers. */
  int[][] index(String name) {
    return indices.computeIfAbsent(
        name,
        key -> {
          double[] values = rows.column(key);
          int[][] blocks = new int[count()][BLOCK];
          for (int row = 0; row < values.length; row++) {
            blocks[row / BLOCK][row % BLOCK] = (int) values[row];
          }
          return blocks;
        });
  }

  double[][] cut(double[] values) {
    double[][] blocks = new double[count()][];
    for (int block = 0; block < blocks.length; block++) {
      int start = block * BLOCK;
      blocks[block] = Arrays.copyOfRange(values, start, start + Kernels.capacity(length(block)));
    }
    return blocks;
  }
}
