package dev.fragilis.internal.model;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.LawSampler;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import java.util.List;

/**
 * A grade, numbered from 0, which says between which cuts a hidden continuous quantity fell.
 *
 * @param cuts in rising order, one fewer than the grades
 */
public record Graded(Law hidden, List<Expr> cuts, List<String> outcomeNames) implements Likelihood {
  public Graded {
    cuts = List.copyOf(cuts);
    outcomeNames = List.copyOf(outcomeNames);
  }

  @Override
  public int kindOf(double lower, double upper) {
    return (int) lower;
  }

  @Override
  public Expr logLikelihood(int grade) {
    return hidden.logProbability(
        grade == 0 ? Expr.MINUS_INFINITY : cuts.get(grade - 1),
        grade == cuts.size() ? Expr.INFINITY : cuts.get(grade));
  }

  @Override
  public Simulator simulator(Rows rows) {
    LawSampler sampler = new LawSampler(hidden, rows);
    List<RowFunction> cutValues =
        cuts.stream().map(cut -> RowFunction.of(cut, Rows.SINGLE)).toList();
    return (values, random) -> {
      double[] quantities = sampler.draw(values, random);
      double[] grades = new double[quantities.length];
      for (RowFunction function : cutValues) {
        double cut = function.value(values);
        for (int row = 0; row < grades.length; row++) {
          grades[row] += Double.isNaN(quantities[row]) ? Double.NaN : quantities[row] > cut ? 1 : 0;
        }
      }
      return grades;
    };
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }
}
