package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1mExp;
import static dev.fragilis.internal.density.graph.Functions.logGamma;
import static dev.fragilis.internal.density.graph.Functions.logGammaTail;
import static dev.fragilis.internal.density.graph.Functions.max;

import dev.fragilis.internal.density.graph.Expr;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The continuous distributions over positive numbers. */
final class PositiveDistributions {
  private PositiveDistributions() {}

  /** Returns the log of a point at which a tail is cut, which may lie below the support. */
  private static Expr logOfEnd(Expr x) {
    return log(max(x, Expr.ZERO));
  }

  static final class Lognormal extends Distribution {
    private final Distribution normal = new RealDistributions.Gaussian();

    Lognormal() {
      super("lognormal", Domain.POSITIVE, real("mu"), positive("sigma"));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return normal.logDensity(log(x), args).minus(log(x));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return normal.logTail(logOfEnd(x), args, upper);
    }

    @Override
    Expr logBetween(Expr low, Expr high, List<Expr> args) {
      return normal.logBetween(logOfEnd(low), logOfEnd(high), args);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return Math.exp(normal.draw(args, random));
    }
  }

  static final class Exponential extends Distribution {
    Exponential() {
      super("exponential", Domain.NOT_NEGATIVE, positive("rate"));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return log(args.get(0)).minus(args.get(0).times(x));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      Expr logAbove = max(x, Expr.ZERO).times(args.get(0).negated());
      return upper ? logAbove : log1mExp(logAbove);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return Variates.exponential(random) / args[0];
    }
  }

  static final class Gamma extends Distribution {
    Gamma() {
      super("gamma", Domain.POSITIVE, positive("shape"), positive("rate"));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      Expr shape = args.get(0);
      Expr rate = args.get(1);
      return shape
          .times(log(rate))
          .minus(logGamma(shape))
          .plus(shape.minus(1).times(log(x)))
          .minus(rate.times(x));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return logGammaTail(x.times(args.get(1)), args.get(0), upper);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return Math.exp(Variates.logGamma(args[0], random)) / args[1];
    }
  }

  static final class InverseGamma extends Distribution {
    InverseGamma() {
      super("inv_gamma", Domain.POSITIVE, positive("shape"), positive("scale"));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      Expr shape = args.get(0);
      Expr scale = args.get(1);
      return shape
          .times(log(scale))
          .minus(logGamma(shape))
          .minus(shape.plus(1).times(log(x)))
          .minus(scale.times(Expr.ONE.over(x)));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return logGammaTail(args.get(1).over(max(x, Expr.ZERO)), args.get(0), !upper);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return args[1] * Math.exp(-Variates.logGamma(args[0], random));
    }
  }

  static final class Weibull extends Distribution {
    Weibull() {
      super("weibull", Domain.POSITIVE, positive("shape"), positive("scale"));
    }

    /** Returns the log of the cumulative hazard. */
    private static Expr logHazard(Expr logX, List<Expr> args) {
      return logX.minus(log(args.get(1))).times(args.get(0));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      Expr t = logHazard(log(x), args);
      return log(args.get(0)).minus(log(x)).plus(t).minus(exp(t));
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      Expr t = logHazard(logOfEnd(x), args);
      return upper ? exp(t).negated() : RealDistributions.Gumbel.logComplement(t);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return args[1] * Math.pow(Variates.exponential(random), 1 / args[0]);
    }
  }
}
