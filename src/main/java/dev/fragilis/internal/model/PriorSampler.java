package dev.fragilis.internal.model;

import dev.fragilis.internal.density.LawSampler;
import dev.fragilis.internal.density.graph.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws values from a model's prior. It serves one thread. */
public final class PriorSampler {
  private static final int MOST_ATTEMPTS_AT_ORDER = 100_000;

  private final int dimension;
  private final List<Parameter> parameters;
  private final List<LawSampler> samplers = new ArrayList<>();

  /** The parameters that must rise, the lowest first. */
  private final List<Parameter> rising = new ArrayList<>();

  public PriorSampler(Model model) {
    dimension = model.dimension();
    parameters = model.parametersInPriorOrder();
    for (Parameter parameter : parameters) {
      samplers.add(new LawSampler(parameter.prior(), parameter.variable().rows()));
      if (parameter.floor() instanceof Expr.Input floor) {
        if (rising.isEmpty()) {
          rising.add(model.parameterAt(floor.offset));
        }
        rising.add(parameter);
      }
    }
  }

  /** Returns values; one whose prior is improper, or rests on an improper one, is not finite. */
  public double[] draw(UniformRandomProvider random) {
    double[] values = new double[dimension];
    for (int attempt = 0; attempt < MOST_ATTEMPTS_AT_ORDER; attempt++) {
      Arrays.fill(values, Double.NaN);
      complete(values, random);
      if (putInOrder(values)) {
        return values;
      }
    }
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** Replaces each NaN among the values by a draw from its prior, given the others. */
  public void complete(double[] values, UniformRandomProvider random) {
    for (int k = 0; k < parameters.size(); k++) {
      double[] drawn = {};
      int offset = parameters.get(k).offset();
      for (int i = 0; i < parameters.get(k).variable().size(); i++) {
        if (Double.isNaN(values[offset + i])) {
          drawn = drawn.length == 0 ? samplers.get(k).draw(values, random) : drawn;
          values[offset + i] = drawn[i];
        }
      }
    }
  }

  /** Values with one prior may be sorted; others must have fallen in order. */
  private boolean putInOrder(double[] values) {
    double[] drawn = rising.stream().mapToDouble(parameter -> values[parameter.offset()]).toArray();
    double[] sorted = drawn.clone();
    Arrays.sort(sorted);
    for (int k = 0; k < sorted.length; k++) {
      values[rising.get(k).offset()] = sorted[k];
    }
    return Arrays.equals(drawn, sorted)
        || rising.stream().allMatch(parameter -> parameter.prior().equals(rising.get(0).prior()));
  }
}
