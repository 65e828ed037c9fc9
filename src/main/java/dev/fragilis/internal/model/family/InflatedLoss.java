package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1m;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.LawSampler;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.model.Likelihood;

/**
 * A loss that is exactly 0, or exactly 1, or else follows a law.
 *
 * @param none the probability of 0
 * @param total the probability of 1, given that the loss is not 0
 */
record InflatedLoss(Law inner, Expr none, Expr total) implements Likelihood {
  private static final int NONE = 0;
  private static final int TOTAL = 1;
  private static final int PARTIAL = 2;

  @Override
  public int kindOf(double lower, double upper) {
    return lower == 0 ? NONE : lower == 1 ? TOTAL : PARTIAL;
  }

  @Override
  public Expr logLikelihood(int kind) {
    return switch (kind) {
      case NONE -> log(none);
      case TOTAL -> log1m(none).plus(log(total));
      default -> log1m(none).plus(log1m(total)).plus(inner.logDensity(Expr.column(LOWER)));
    };
  }

  @Override
  public Simulator simulator(Rows rows) {
    LawSampler partial = new LawSampler(inner, rows);
    RowFunction noneAt = RowFunction.of(none, rows);
    RowFunction totalAt = RowFunction.of(total, rows);
    return (values, random) -> {
      double[] losses = partial.draw(values, random);
      double[] zero = noneAt.values(values);
      double[] one = totalAt.values(values);
      for (int row = 0; row < losses.length; row++) {
        losses[row] =
            random.nextDouble() < zero[row] ? 0 : random.nextDouble() < one[row] ? 1 : losses[row];
      }
      return losses;
    };
  }

  @Override
  public boolean isDiscrete() {
    return false;
  }
}
