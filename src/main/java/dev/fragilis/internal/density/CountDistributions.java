package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.graph.Functions.floor;
import static dev.fragilis.internal.density.graph.Functions.ifElse;
import static dev.fragilis.internal.density.graph.Functions.inverseLogit;
import static dev.fragilis.internal.density.graph.Functions.less;
import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.log1m;
import static dev.fragilis.internal.density.graph.Functions.log1pExp;
import static dev.fragilis.internal.density.graph.Functions.logBeta;
import static dev.fragilis.internal.density.graph.Functions.logBetaTail;
import static dev.fragilis.internal.density.graph.Functions.logGamma;
import static dev.fragilis.internal.density.graph.Functions.logGammaTail;
import static dev.fragilis.internal.density.graph.Functions.max;
import static dev.fragilis.internal.density.graph.Functions.weigh;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.math.Special;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** The distributions over whole numbers. */
final class CountDistributions {
  private CountDistributions() {}

  private abstract static class Count extends Distribution {
    Count(String name, Argument... arguments) {
      super(name, Domain.COUNT, arguments);
    }

    /** Returns a tail at a whole k, from 0 up to but not including the largest outcome. */
    abstract Expr innerLogTail(Expr k, List<Expr> args, boolean upper);

    @Override
    final Expr logTail(Expr x, List<Expr> args, boolean upper) {
      Expr k = floor(x);
      Expr below = less(k, Expr.ZERO);
      Expr inner = Expr.ONE.minus(below).times(less(k, highest(args)));
      Expr outer = weigh(upper ? Expr.ONE.minus(below) : below, Expr.MINUS_INFINITY);
      return ifElse(inner, innerLogTail(weigh(inner, k), args, upper), outer);
    }
  }

  /** The binomial, or with one argument the Bernoulli, by its probability or its log odds. */
  static final class Binomial extends Count {
    private final boolean byLogOdds;

    Binomial(String name, boolean byLogOdds, Argument... arguments) {
      super(name, arguments);
      this.byLogOdds = byLogOdds;
    }

    private Expr probability(List<Expr> args) {
      Expr last = args.get(args.size() - 1);
      return byLogOdds ? inverseLogit(last) : last;
    }

    @Override
    Expr highest(List<Expr> args) {
      return args.size() == 2 ? args.get(0) : Expr.ONE;
    }

    @Override
    Expr logDensity(Expr k, List<Expr> args) {
      Expr p = probability(args);
      Expr others = highest(args).minus(k);
      Expr kernel = weigh(k, log(p)).plus(weigh(others, log1m(p)));
      if (args.size() == 1) {
        return kernel;
      }
      Expr logChoose = log(args.get(0).plus(1)).plus(logBeta(k.plus(1), others.plus(1))).negated();
      return kernel.plus(weigh(less(Expr.ZERO, k.times(others)), logChoose));
    }

    /**
     * Takes whichever of p and 1 - p is the smaller as the point, since the other may be rounded.
     */
    @Override
    Expr innerLogTail(Expr k, List<Expr> args, boolean upper) {
      Expr p = probability(args);
      Expr others = max(highest(args).minus(k), Expr.ONE);
      return ifElse(
          less(p, Expr.of(0.5)),
          logBetaTail(p, k.plus(1), others, !upper),
          logBetaTail(Expr.ONE.minus(p), others, k.plus(1), upper));
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      double last = args[args.length - 1];
      return Variates.binomial(
          args.length == 2 ? args[0] : 1, byLogOdds ? Special.inverseLogit(last) : last, random);
    }
  }

  static final class Poisson extends Count {
    Poisson() {
      super("poisson", new Argument("rate", Domain.NOT_NEGATIVE));
    }

    @Override
    Expr logDensity(Expr k, List<Expr> args) {
      return weigh(k, log(args.get(0))).minus(args.get(0)).minus(logGamma(k.plus(1)));
    }

    @Override
    Expr innerLogTail(Expr k, List<Expr> args, boolean upper) {
      return logGammaTail(args.get(0), k.plus(1), !upper);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return Variates.poisson(args[0], random);
    }
  }

  /** The negative binomial, whose variance is mean + mean^2 / precision. */
  static final class NegativeBinomial extends Count {
    NegativeBinomial() {
      super("neg_binomial_2", positive("mean"), positive("precision"));
    }

    @Override
    Expr logDensity(Expr k, List<Expr> args) {
      Expr precision = args.get(1);
      Expr logOdds = log(args.get(0)).minus(log(precision));
      return weigh(k, logOdds)
          .minus(precision.plus(k).times(log1pExp(logOdds)))
          .minus(log(precision.plus(k)))
          .minus(logBeta(k.plus(1), precision));
    }

    @Override
    Expr innerLogTail(Expr k, List<Expr> args, boolean upper) {
      return logBetaTail(
          args.get(0).over(args.get(0).plus(args.get(1))), k.plus(1), args.get(1), !upper);
    }

    @Override
    double draw(double[] args, UniformRandomProvider random) {
      return Variates.poisson(
          args[0] / args[1] * Math.exp(Variates.logGamma(args[1], random)), random);
    }
  }
}
