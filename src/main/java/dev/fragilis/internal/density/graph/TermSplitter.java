package dev.fragilis.internal.density.graph;

import static dev.fragilis.internal.density.graph.Simplifier.applies;
import static dev.fragilis.internal.density.graph.Simplifier.first;
import static dev.fragilis.internal.density.graph.Simplifier.second;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns terms into sweeps over as few rows as possible, exactly.
 *
 * <p>A summand is split at its plus signs, and the factors that depend only on data become the
 * weights of each piece. Rows that are equal in the columns that a piece still reads are then
 * merged. For an exponential family, what is left is its sufficient statistics.
 */
final class TermSplitter {
  private final List<Sweep> sweeps = new ArrayList<>();
  private final Map<Expr, Double> uniformPieces = new LinkedHashMap<>();

  private TermSplitter() {}

  static List<Sweep> split(List<Term> terms) {
    TermSplitter splitter = new TermSplitter();
    for (Term term : terms) {
      if (term.rows().size() > 0) {
        splitter.new Pieces(term).addSweeps();
      }
    }
    double[][] weights = new double[splitter.uniformPieces.size()][];
    int k = 0;
    for (double weight : splitter.uniformPieces.values()) {
      weights[k++] = new double[] {weight};
    }
    splitter.sweeps.add(
        new Sweep(List.copyOf(splitter.uniformPieces.keySet()), Rows.SINGLE, weights));
    return splitter.sweeps;
  }

  /** The pieces of one term, each with its weight in every row. */
  private final class Pieces {
    private final Folding folding;
    private final Map<Expr, double[]> pieces = new LinkedHashMap<>();

    Pieces(Term term) {
      folding = new Folding(term.rows());
      double[] ones = new double[term.rows().size()];
      Arrays.fill(ones, 1);
      split(folding.fold(term.summand()), ones);
    }

    private void split(Expr expr, double[] weights) {
      boolean product = applies(expr, Arithmetic.MULTIPLY) || applies(expr, Arithmetic.WEIGH);
      if (!expr.usesInput()) {
        keep(Expr.ONE, scaled(weights, expr));
      } else if (applies(expr, Arithmetic.ADD)) {
        split(first(expr), weights);
        split(second(expr), weights);
      } else if (applies(expr, Arithmetic.SUBTRACT)) {
        split(first(expr), weights);
        split(second(expr), scaled(weights, Expr.of(-1)));
      } else if (product && !first(expr).usesInput()) {
        split(second(expr), scaled(weights, first(expr)));
      } else if (product && !second(expr).usesInput() && applies(expr, Arithmetic.MULTIPLY)) {
        split(first(expr), scaled(weights, second(expr)));
      } else if (!poolSquares(expr, weights)) {
        keep(expr, weights);
      }
    }

    /**
     * Rewrites h (y - m)^2, where few rows differ in h and m, about the mean of y among equal rows.
     * Expanding the square instead would cancel when y is far from 0.
     */
    private boolean poolSquares(Expr expr, double[] weights) {
      boolean product = applies(expr, Arithmetic.MULTIPLY);
      Expr square = product ? first(expr) : expr;
      Expr factor = product ? second(expr) : Expr.ONE;
      if (!applies(square, Arithmetic.SQUARE)
          || !applies(first(square), Arithmetic.SUBTRACT)
          || !(first(first(square)) instanceof Expr.Column observed)
          || !haveOneSign(weights)) {
        return false;
      }
      Expr mean = second(first(square));
      RowGroups groups = new RowGroups(folding.rows(), mean.times(factor).columns());
      if (2 * groups.count() > weights.length) {
        return false;
      }
      double[] y = folding.rows().column(observed.name);
      double[] totals = groups.totals(scaled(weights, observed));
      double[] masses = groups.totals(weights);
      double[] centres = new double[y.length];
      double[] scatter = new double[y.length];
      for (int row = 0; row < y.length; row++) {
        centres[row] = totals[groups.groupOf(row)] / masses[groups.groupOf(row)];
        scatter[row] = weights[row] * (y[row] - centres[row]) * (y[row] - centres[row]);
      }
      keep(factor, scatter);
      keep(Functions.square(folding.fold(folding.add(centres)).minus(mean)).times(factor), weights);
      return true;
    }

    private double[] scaled(double[] weights, Expr data) {
      double[] factors = RowFunction.ofData(data, folding.rows());
      double[] scaled = new double[weights.length];
      for (int row = 0; row < scaled.length; row++) {
        scaled[row] = weights[row] == 0 ? 0 : weights[row] * factors[row];
      }
      return scaled;
    }

    private void keep(Expr piece, double[] weights) {
      if (!piece.variesByRow()) {
        double total = Arithmetic.sum(weights, weights.length);
        if (total != 0) {
          uniformPieces.put(piece, uniformPieces.getOrDefault(piece, 0.0) + total);
        }
        return;
      }
      double[] sum = pieces.get(piece);
      if (sum == null) {
        pieces.put(piece, weights.clone());
      } else {
        for (int row = 0; row < sum.length; row++) {
          sum[row] += weights[row];
        }
      }
    }

    /** Pieces share a sweep, and so their common parts, if they need the same rows and columns. */
    void addSweeps() {
      Map<List<Object>, List<Expr>> alike = new LinkedHashMap<>();
      for (Map.Entry<Expr, double[]> piece : pieces.entrySet()) {
        List<Object> need = List.of(piece.getKey().columns(), nonZero(piece.getValue()));
        alike.computeIfAbsent(need, key -> new ArrayList<>()).add(piece.getKey());
      }
      for (List<Expr> summands : alike.values()) {
        addSweep(summands);
      }
    }

    private void addSweep(List<Expr> summands) {
      Set<String> columns = new LinkedHashSet<>(summands.get(0).columns());
      int[] needed = nonZero(weightsOf(summands.get(0))).stream().toArray();
      if (needed.length == 0) {
        return;
      }
      Rows rows = folding.rows().select(needed, columns);
      RowGroups groups = new RowGroups(rows, columns);
      double[][] weights = new double[summands.size()][];
      for (int k = 0; k < weights.length; k++) {
        weights[k] = groups.totals(Rows.pick(weightsOf(summands.get(k)), needed));
      }
      sweeps.add(new Sweep(summands, rows.select(groups.firstRows()), weights));
    }

    private double[] weightsOf(Expr piece) {
      return Objects.requireNonNull(pieces.get(piece));
    }
  }

  private static BitSet nonZero(double[] weights) {
    BitSet rows = new BitSet(weights.length);
    for (int row = 0; row < weights.length; row++) {
      rows.set(row, weights[row] != 0);
    }
    return rows;
  }

  private static boolean haveOneSign(double[] weights) {
    for (double weight : weights) {
      if (!(weight * Math.signum(weights[0]) > 0)) {
        return false;
      }
    }
    return true;
  }
}
