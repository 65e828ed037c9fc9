package dev.fragilis.internal.model.family;

import dev.fragilis.internal.density.graph.Call;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Functions;
import dev.fragilis.internal.density.graph.Op;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.math.markov.SequentialRates;
import dev.fragilis.internal.model.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The state of a sequential chain after some time, given the state before it.
 *
 * @param from the state before, numbered from 0
 * @param hazards for each state but the last, its rate times the time
 */
record ChainStep(Expr from, List<Expr> hazards, List<String> outcomeNames) implements Likelihood {
  @Override
  public int kindOf(double lower, double upper) {
    return 0;
  }

  @Override
  public Expr logLikelihood(int kind) {
    return logProbability(true, from, Expr.column(LOWER), hazards);
  }

  /** Returns the probability of having left all of these states, from the first. */
  static Expr passingAll(List<Expr> hazards) {
    return Functions.exp(logProbability(false, Expr.ZERO, Expr.of(hazards.size()), hazards));
  }

  private static Expr logProbability(boolean withGradient, Expr from, Expr to, List<Expr> hazards) {
    return Expr.apply(
        new Step(hazards.size(), withGradient),
        Stream.concat(Stream.of(from, to), hazards.stream()).toArray(Expr[]::new));
  }

  @Override
  public Simulator simulator(Rows rows) {
    double[] starts = RowFunction.ofData(from, rows);
    List<RowFunction> functions =
        hazards.stream().map(hazard -> RowFunction.of(hazard, rows)).toList();
    return (values, random) -> {
      double[][] hazard =
          functions.stream().map(function -> function.values(values)).toArray(double[][]::new);
      ZigguratSampler.Exponential wait = ZigguratSampler.Exponential.of(random);
      double[] ends = new double[starts.length];
      for (int row = 0; row < ends.length; row++) {
        int state = (int) starts[row];
        for (double used = 0; state < hazard.length; state++) {
          used += wait.sample() / hazard[state][row];
          if (used > 1) {
            break;
          }
        }
        ends[row] = state;
      }
      return ends;
    };
  }

  @Override
  public boolean isDiscrete() {
    return true;
  }

  /** The log probability of a step; its operands are the two states, and then the hazards. */
  private record Step(int size, boolean withGradient) implements Op {
    @Override
    public void apply(Call call, int n) {
      double[] hazards = new double[size];
      double[] gradient = new double[size];
      for (int row = 0; row < n; row++) {
        int from = (int) call.operand(0)[row];
        int to = (int) call.operand(1)[row];
        for (int k = 0; k < size; k++) {
          hazards[k] = call.operand(2 + k)[row];
        }
        call.value()[row] = SequentialRates.logProbability(hazards, from, to, 1);
        if (withGradient) {
          Arrays.fill(gradient, 0);
          SequentialRates.addGradient(hazards, from, to, 1, 1, gradient);
          for (int k = 0; k < size; k++) {
            call.partial(2 + k)[row] = gradient[k];
          }
        }
      }
    }

    @Override
    public boolean isStep() {
      return !withGradient;
    }
  }
}
