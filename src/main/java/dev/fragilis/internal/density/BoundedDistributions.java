package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.ifPositive;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1m;
import static dev.fragilis.internal.density.graph.Functions.logBeta;
import static dev.fragilis.internal.density.graph.Functions.logBetaTail;
import static dev.fragilis.internal.density.graph.Functions.max;
import static dev.fragilis.internal.density.graph.Functions.min;

import dev.fragilis.internal.density.graph.Expr;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The continuous distributions over a bounded range. */
final class BoundedDistributions {
  private BoundedDistributions() {}

  static final class Uniform extends Distribution {
    Uniform() {
      super("uniform", Domain.REAL, real("lower"), real("upper"));
    }

    @Override
    Expr lowest(List<Expr> args) {
      return args.get(0);
    }

    @Override
    Expr highest(List<Expr> args) {
      return args.get(1);
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return log(ifPositive(args.get(1).minus(args.get(0)))).negated();
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      Expr inside = min(max(x, args.get(0)), args.get(1));
      return log(upper ? args.get(1).minus(inside) : inside.minus(args.get(0)))
          .plus(logDensity(x, args));
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return args[0] + (args[1] - args[0]) * Variates.openUniform(random);
    }
  }

  static final class Beta extends Distribution {
    Beta() {
      super("beta", Domain.FRACTION, positive("a"), positive("b"));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      Expr a = args.get(0);
      Expr b = args.get(1);
      return a.minus(1).times(log(x)).plus(b.minus(1).times(log1m(x))).minus(logBeta(a, b));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return logBetaTail(x, args.get(0), args.get(1), upper);
    }

    /** A draw that rounds to 0 or 1 is held just inside, where the density is finite. */
    @Override
    double draw(double[] args, UniformRandomProvider random) {
      double x = Variates.beta(args[0], args[1], random);
      return Math.max(Double.MIN_NORMAL, Math.min(x, Math.nextDown(1.0)));
    }
  }

  /** The beta distribution by its mean and the sum of its shapes. */
  static final class BetaProportion extends Distribution {
    private final Distribution beta = new Beta();

    BetaProportion() {
      super(
          "beta_proportion",
          Domain.FRACTION,
          new Argument("mean", Domain.FRACTION),
          positive("precision"));
    }

    private static List<Expr> shapes(List<Expr> args) {
      return List.of(
          args.get(0).times(args.get(1)), Expr.ONE.minus(args.get(0)).times(args.get(1)));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return beta.logDensity(x, shapes(args));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return beta.logTail(x, shapes(args), upper);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return beta.draw(new double[] {args[0] * args[1], (1 - args[0]) * args[1]}, random);
    }
  }
}
