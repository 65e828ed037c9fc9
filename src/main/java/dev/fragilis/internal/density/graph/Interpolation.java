package dev.fragilis.internal.density.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Sufficient statistics for likelihoods that have none, where there is one continuous predictor.
 *
 * <p>Over a panel of that predictor, a smooth summand equals its Chebyshev interpolant to rounding
 * error. The weighted sum of an interpolant over any number of rows is a weighted sum over its
 * {@value #NODES} nodes, with weights that depend only on the data. The last Chebyshev coefficients
 * show, at each evaluation, whether the interpolant is that exact (Trefethen, Approximation Theory
 * and Approximation Practice, chapter 8); if it is not, narrower panels or the rows themselves are
 * used.
 */
final class Interpolation {
  /** Divides the length of a block, so that no panel straddles two. */
  static final int NODES = 32;

  /** The largest last coefficient allowed, as a share of the summand's size or of 1. */
  private static final double TOLERANCE = 1e-12;

  private static final int DEGREE = NODES - 1;

  /** Row j turns values at the nodes into the coefficient of the Chebyshev polynomial T(j). */
  private static final double[][] TO_COEFFICIENTS = new double[NODES][NODES];

  static {
    for (int j = 0; j < NODES; j++) {
      for (int k = 0; k < NODES; k++) {
        double halved = (j % DEGREE == 0 ? 0.5 : 1) * (k % DEGREE == 0 ? 0.5 : 1);
        TO_COEFFICIENTS[j][k] =
            halved * 2 / DEGREE * Math.cos(Math.PI * (j * k % (2 * DEGREE)) / DEGREE);
      }
    }
  }

  private final Sweep source;
  private final String predictor;
  private final Set<String> indices;
  private final RowGroups strata;

  private Interpolation(Sweep source, String predictor, Set<String> indices) {
    this.source = source;
    this.predictor = predictor;
    this.indices = indices;
    this.strata = new RowGroups(source.rows, indices);
  }

  /** Returns the interpolation of a sweep with many rows and one column that is not an index. */
  static Optional<Interpolation> of(Sweep sweep) {
    List<String> predictors = new ArrayList<>();
    Set<String> indices = new LinkedHashSet<>();
    for (Expr part : Expr.partsOf(sweep.summands)) {
      if (part instanceof Expr.Column column) {
        predictors.add(column.name);
      } else if (part instanceof Expr.Input input && input.indexColumn != null) {
        indices.add(input.indexColumn);
      }
    }
    return predictors.size() == 1 && sweep.rows.size() >= 4 * NODES
        ? Optional.of(new Interpolation(sweep, predictors.get(0), indices))
        : Optional.empty();
  }

  /** Returns whether the summand's values at a panel's nodes, from an offset on, resolve it. */
  static boolean resolves(double[] values, int offset) {
    double size = 1;
    double last = 0;
    double lastButOne = 0;
    for (int k = 0; k < NODES; k++) {
      double value = values[offset + k];
      size = Math.abs(value) > size ? Math.abs(value) : size;
      last += TO_COEFFICIENTS[DEGREE][k] * value;
      lastButOne += TO_COEFFICIENTS[DEGREE - 1][k] * value;
    }
    return (Math.abs(last) + Math.abs(lastButOne)) / size <= TOLERANCE;
  }

  /**
   * Returns the sweep with each stratum cut into so many panels, or nothing if that would not halve
   * the rows. The nodes come first; after them, the rows of panels too sparse to gain.
   */
  Optional<Stage> stage(int panelsEach) {
    double[] x = source.rows.column(predictor);
    if ((long) strata.count() * panelsEach > x.length) {
      return Optional.empty();
    }
    Panel[] panelOfRow = panels(x, panelsEach);
    List<Panel> dense = new ArrayList<>();
    int[] loose = new int[x.length];
    int looseCount = 0;
    for (int row = 0; row < x.length; row++) {
      if (panelOfRow[row].rowCount <= NODES) {
        loose[looseCount++] = row;
      } else if (panelOfRow[row].firstRow == row) {
        dense.add(panelOfRow[row]);
      }
    }
    if (2 * (dense.size() * NODES + looseCount) > x.length) {
      return Optional.empty();
    }
    double[] chebyshev = new double[NODES];
    for (int row = 0; row < x.length; row++) {
      if (panelOfRow[row].rowCount > NODES) {
        panelOfRow[row].addMoments(x[row], source.weights, row, chebyshev);
      }
    }
    return Optional.of(new Stage(sweep(dense, Arrays.copyOf(loose, looseCount)), dense.size()));
  }

  private Panel[] panels(double[] x, int panelsEach) {
    Panel[] whole = new Panel[strata.count()];
    for (int row = 0; row < x.length; row++) {
      Panel.include(whole, strata.groupOf(row), row, x[row]);
    }
    Panel[] parts = new Panel[whole.length * panelsEach];
    Panel[] panelOfRow = new Panel[x.length];
    for (int row = 0; row < x.length; row++) {
      Panel span = whole[strata.groupOf(row)];
      int part = (int) ((x[row] - span.low) / (span.high - span.low) * panelsEach);
      int slot = strata.groupOf(row) * panelsEach + Math.min(part, panelsEach - 1);
      panelOfRow[row] = Panel.include(parts, slot, row, x[row]);
    }
    return panelOfRow;
  }

  private Sweep sweep(List<Panel> dense, int[] loose) {
    int nodes = dense.size() * NODES;
    int[] origins = new int[nodes + loose.length];
    for (int row = 0; row < origins.length; row++) {
      origins[row] = row < nodes ? dense.get(row / NODES).firstRow : loose[row - nodes];
    }
    double[] x = Rows.pick(source.rows.column(predictor), origins);
    double[][] weights = new double[source.weights.length][];
    for (int s = 0; s < weights.length; s++) {
      weights[s] = Rows.pick(source.weights[s], origins);
      for (int row = 0; row < nodes; row++) {
        x[row] = dense.get(row / NODES).node(row % NODES);
        weights[s][row] = dense.get(row / NODES).weight(s, row % NODES);
      }
    }
    return new Sweep(
        source.summands, source.rows.select(origins, indices).with(predictor, x), weights);
  }

  /** A range of the predictor, with the Chebyshev moments of each summand's weights within it. */
  private static final class Panel {
    private final int firstRow;
    private int rowCount;
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;
    private double[][] moments = {};

    Panel(int firstRow) {
      this.firstRow = firstRow;
    }

    static Panel include(Panel[] panels, int slot, int row, double x) {
      if (panels[slot] == null) {
        panels[slot] = new Panel(row);
      }
      Panel panel = panels[slot];
      panel.rowCount++;
      panel.low = Math.min(panel.low, x);
      panel.high = Math.max(panel.high, x);
      return panel;
    }

    void addMoments(double x, double[][] weights, int row, double[] chebyshev) {
      if (moments.length == 0) {
        moments = new double[weights.length][NODES];
      }
      chebyshev[0] = 1;
      chebyshev[1] = ((x - low) - (high - x)) / (high - low);
      for (int j = 2; j < NODES; j++) {
        chebyshev[j] = 2 * chebyshev[1] * chebyshev[j - 1] - chebyshev[j - 2];
      }
      for (int s = 0; s < weights.length; s++) {
        double weight = weights[s][row];
        double[] sums = moments[s];
        for (int j = 0; j < NODES; j++) {
          sums[j] += weight * chebyshev[j];
        }
      }
    }

    double node(int k) {
      double share = 0.5 + 0.5 * Math.cos(Math.PI * k / DEGREE);
      return share * high + (1 - share) * low;
    }

    double weight(int summand, int k) {
      double weight = 0;
      for (int j = 0; j < NODES; j++) {
        weight += moments[summand][j] * TO_COEFFICIENTS[j][k];
      }
      return weight;
    }
  }
}
