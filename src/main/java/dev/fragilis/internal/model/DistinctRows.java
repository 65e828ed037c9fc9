package dev.fragilis.internal.model;

import dev.fragilis.internal.math.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A model's observed rows, sorted into kinds that have the same log-likelihood, so that a repeated
 * row is evaluated once. Kinds are numbered in order of first appearance.
 */
public final class DistinctRows {
  /** Rows whose log-likelihoods agree to the last bit at so many draws are taken to be equal. */
  private static final int PROBES = 8;

  /** Bounds the log-likelihoods that one thread holds at a time. */
  private static final int MOST_NUMBERS = 2_000_000;

  private final double[][] values;
  private final int[] kindOfRow;
  private final int[] tableRows;
  private final int[] counts;
  private final Model distinct;

  /** Sorts the rows of a model, given draws of its values. */
  public DistinctRows(Model model, double[][] values) {
    this.values = values;
    int[] observed = model.observedRows();
    kindOfRow = new int[observed.length];
    RowLikelihood likelihood = new RowLikelihood(model);
    for (double[] draw : Values.thinned(values, PROBES)) {
      refine(kindOfRow, likelihood.apply(draw));
    }
    counts = new int[Arrays.stream(kindOfRow).max().orElse(-1) + 1];
    BitSet firsts = new BitSet();
    for (int i = 0; i < observed.length; i++) {
      firsts.set(observed[i], counts[kindOfRow[i]]++ == 0);
    }
    tableRows = firsts.stream().toArray();
    distinct = model.inTableRows(firsts::get);
  }

  private static void refine(int[] kinds, double[] logLikelihood) {
    Map<Map.Entry<Integer, Double>, Integer> finer = new HashMap<>();
    for (int i = 0; i < kinds.length; i++) {
      kinds[i] =
          finer.computeIfAbsent(Map.entry(kinds[i], logLikelihood[i]), unused -> finer.size());
    }
  }

  /** Returns the kind of each of {@link Model#observedRows}. */
  public int[] kindOfRow() {
    return kindOfRow.clone();
  }

  /** Returns the first row of the table that is of a kind. */
  public int tableRow(int kind) {
    return tableRows[kind];
  }

  /** Returns the log-likelihood of all the data at each draw. */
  public double[] total() {
    RowLikelihood likelihood = new RowLikelihood(distinct);
    double[] total = new double[values.length];
    for (int draw = 0; draw < total.length; draw++) {
      double[] byKind = likelihood.apply(values[draw]);
      for (int kind = 0; kind < byKind.length; kind++) {
        total[draw] += counts[kind] * byKind[kind];
      }
    }
    return total;
  }

  /** Applies a function to each kind's log-likelihood at every draw. */
  public <T> List<T> map(Function<double[], T> function, int threads) {
    int width = Math.max(1, MOST_NUMBERS / values.length);
    List<List<T>> blocks =
        Parallel.map(
            (tableRows.length + width - 1) / width,
            threads,
            block -> {
              int first = block * width;
              int last = Math.min(tableRows.length, first + width) - 1;
              double[][] byDraw = evaluate(tableRows[first], tableRows[last], values);
              return IntStream.rangeClosed(0, last - first)
                  .mapToObj(k -> function.apply(Values.column(byDraw, k)))
                  .toList();
            });
    List<T> results = new ArrayList<>();
    blocks.forEach(results::addAll);
    return results;
  }

  /** Returns one kind's log-likelihood at any draws. */
  public double[] logLikelihood(int kind, double[][] draws) {
    return Values.column(evaluate(tableRows[kind], tableRows[kind], draws), 0);
  }

  private double[][] evaluate(int firstRow, int lastRow, double[][] draws) {
    RowLikelihood likelihood =
        new RowLikelihood(distinct.inTableRows(row -> row >= firstRow && row <= lastRow));
    return Arrays.stream(draws).map(likelihood).toArray(double[][]::new);
  }
}
