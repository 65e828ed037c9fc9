package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.RowFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The log-likelihood of each of {@link Model#observedRows}, at any values. It serves one thread.
 */
public final class RowLikelihood implements UnaryOperator<double[]> {
  private final List<RowFunction> functions = new ArrayList<>();
  private final List<int[]> slots = new ArrayList<>();
  private final int size;

  public RowLikelihood(Model model) {
    int[] observed = model.observedRows();
    size = observed.length;
    for (Observation observation : model.observations()) {
      for (Observation.Part part : observation.parts()) {
        functions.add(RowFunction.of(part.term().summand(), part.term().rows()));
        slots.add(
            Arrays.stream(part.positions())
                .map(position -> Arrays.binarySearch(observed, observation.tableRow(position)))
                .toArray());
      }
    }
  }

  @Override
  public double[] apply(double[] values) {
    double[] byRow = new double[size];
    for (int k = 0; k < functions.size(); k++) {
      double[] part = functions.get(k).values(values);
      int[] slot = slots.get(k);
      for (int i = 0; i < slot.length; i++) {
        byRow[slot[i]] += part[i];
      }
    }
    return byRow;
  }
}
