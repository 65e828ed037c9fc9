package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.ifElse;
import static dev.fragilis.internal.density.graph.Functions.less;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1mExp;
import static dev.fragilis.internal.density.graph.Functions.log1p;
import static dev.fragilis.internal.density.graph.Functions.log1pExp;
import static dev.fragilis.internal.density.graph.Functions.logBeta;
import static dev.fragilis.internal.density.graph.Functions.logBetaTail;
import static dev.fragilis.internal.density.graph.Functions.logDiffExp;
import static dev.fragilis.internal.density.graph.Functions.logInverseLogit;
import static dev.fragilis.internal.density.graph.Functions.logPhi;
import static dev.fragilis.internal.density.graph.Functions.max;
import static dev.fragilis.internal.density.graph.Functions.min;
import static dev.fragilis.internal.density.graph.Functions.square;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.Special;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The distributions over all real numbers. */
final class RealDistributions {
  private RealDistributions() {}

  /** A shifted and scaled distribution, whose last two arguments are the location and the scale. */
  private abstract static class LocationScale extends Distribution {
    LocationScale(String name, Argument... arguments) {
      super(name, Domain.REAL, arguments);
    }

    abstract Expr standardLogDensity(Expr z, List<Expr> args);

    abstract Expr standardLogTail(Expr z, List<Expr> args, boolean upper);

    abstract double standardDraw(double[] args, UniformRandomProvider random);

    static Expr standardised(Expr x, List<Expr> args) {
      return x.minus(args.get(args.size() - 2)).over(args.get(args.size() - 1));
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return standardLogDensity(standardised(x, args), args).minus(log(args.get(args.size() - 1)));
    }

    @Override
    final Expr logTail(Expr x, List<Expr> args, boolean upper) {
      return standardLogTail(standardised(x, args), args, upper);
    }

    @Override
    final double draw(double[] args, UniformRandomProvider random) {
      return args[args.length - 2] + args[args.length - 1] * standardDraw(args, random);
    }
  }

  /** One whose upper tail is its lower tail mirrored, so that an interval needs only two tails. */
  private abstract static class Symmetric extends LocationScale {
    Symmetric(String name, Argument... arguments) {
      super(name, arguments);
    }

    abstract Expr standardLogCdf(Expr z, List<Expr> args);

    @Override
    final Expr standardLogTail(Expr z, List<Expr> args, boolean upper) {
      return standardLogCdf(upper ? z.negated() : z, args);
    }

    @Override
    final Expr logBetween(Expr low, Expr high, List<Expr> args) {
      Expr from = standardised(low, args);
      Expr to = standardised(high, args);
      return logDiffExp(
          standardLogCdf(min(to, from.negated()), args),
          standardLogCdf(min(from, to.negated()), args));
    }
  }

  static final class Gaussian extends Symmetric {
    Gaussian() {
      super("normal", real("mean"), positive("sd"));
    }

    /** Keeps the squared difference in sight, so that equal rows can be pooled. */
    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      Expr sd = args.get(1);
      return square(x.minus(args.get(0)))
          .times(Expr.of(-0.5).over(square(sd)))
          .minus(log(sd))
          .minus(Normal.LOG_SQRT_TWO_PI);
    }

    @Override
    Expr standardLogDensity(Expr z, List<Expr> args) {
      return logDensity(z, List.of(Expr.ZERO, Expr.ONE));
    }

    @Override
    Expr standardLogCdf(Expr z, List<Expr> args) {
      return logPhi(z);
    }

    @Override
    double standardDraw(double[] args, UniformRandomProvider random) {
      return Variates.normal(random);
    }
  }

  /** Student's t, which with no argument for its degrees of freedom is Cauchy's. */
  static final class Student extends Symmetric {
    Student(String name, Argument... arguments) {
      super(name, arguments);
    }

    private static Expr freedom(List<Expr> args) {
      return args.size() == 3 ? args.get(0) : Expr.ONE;
    }

    @Override
    Expr standardLogDensity(Expr z, List<Expr> args) {
      Expr nu = freedom(args);
      return log1p(square(z).over(nu))
          .times(nu.plus(1).times(-0.5))
          .minus(logBeta(nu.times(0.5), Expr.of(0.5)))
          .minus(log(nu).times(0.5));
    }

    /** Of the two incomplete betas for P(|T| > |z|), takes the one whose argument is not near 1. */
    @Override
    Expr standardLogCdf(Expr z, List<Expr> args) {
      Expr half = freedom(args).times(0.5);
      Expr ratio = square(z).over(freedom(args));
      Expr logTail =
          ifElse(
                  less(ratio, Expr.ONE),
                  logBetaTail(
                      Expr.ONE.over(Expr.ONE.over(ratio).plus(1)), Expr.of(0.5), half, true),
                  logBetaTail(Expr.ONE.over(ratio.plus(1)), half, Expr.of(0.5), false))
              .minus(Math.log(2));
      return ifElse(less(z, Expr.ZERO), logTail, log1mExp(logTail));
    }

    @Override
    double standardDraw(double[] args, UniformRandomProvider random) {
      double half = args.length == 3 ? args[0] / 2 : 0.5;
      return Variates.normal(random)
          * Math.sqrt(half)
          * Math.exp(-Variates.logGamma(half, random) / 2);
    }
  }

  static final class Logistic extends Symmetric {
    Logistic() {
      super("logistic", real("location"), positive("scale"));
    }

    @Override
    Expr standardLogDensity(Expr z, List<Expr> args) {
      return z.minus(log1pExp(z).times(2));
    }

    @Override
    Expr standardLogCdf(Expr z, List<Expr> args) {
      return logInverseLogit(z);
    }

    @Override
    double standardDraw(double[] args, UniformRandomProvider random) {
      return Special.logit(Variates.openUniform(random));
    }
  }

  static final class Gumbel extends LocationScale {
    Gumbel() {
      super("gumbel", real("location"), positive("scale"));
    }

    /** Returns log(1 - exp(-exp(t))), which is t itself where exp(t) would underflow. */
    static Expr logComplement(Expr t) {
      return ifElse(less(t, Expr.of(-40)), t, log1mExp(exp(max(t, Expr.of(-41))).negated()));
    }

    @Override
    Expr standardLogDensity(Expr z, List<Expr> args) {
      return z.negated().minus(exp(z.negated()));
    }

    @Override
    Expr standardLogTail(Expr z, List<Expr> args, boolean upper) {
      return upper ? logComplement(z.negated()) : exp(z.negated()).negated();
    }

    @Override
    double standardDraw(double[] args, UniformRandomProvider random) {
      return -Math.log(Variates.exponential(random));
    }
  }

  /** The improper uniform. */
  static final class Flat extends Distribution {
    Flat() {
      super("flat", Domain.REAL);
    }

    @Override
    public boolean isProper() {
      return false;
    }

    @Override
    Expr logDensity(Expr x, List<Expr> args) {
      return Expr.ZERO;
    }

    @Override
    Expr logTail(Expr x, List<Expr> args, boolean upper) {
      throw new IllegalStateException("flat() has no probabilities");
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      throw new IllegalStateException("flat() cannot be drawn from");
    }
  }
}
