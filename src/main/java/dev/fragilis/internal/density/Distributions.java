package dev.fragilis.internal.density;

import static dev.fragilis.internal.density.Distribution.positive;
import static dev.fragilis.internal.density.Distribution.real;

import dev.fragilis.internal.density.Distribution.Argument;
import java.util.List;
import java.util.Optional;

/** Every distribution, under Stan's name and with its arguments in Stan's order. */
public final class Distributions {
  private static final Argument TRIALS = new Argument("trials", Domain.COUNT);
  private static final Argument CHANCE = new Argument("probability", Domain.PROBABILITY);

  public static final Distribution NORMAL = new RealDistributions.Gaussian();
  public static final Distribution LOGNORMAL = new PositiveDistributions.Lognormal();
  public static final Distribution WEIBULL = new PositiveDistributions.Weibull();
  public static final Distribution BETA = new BoundedDistributions.Beta();
  public static final Distribution BERNOULLI =
      new CountDistributions.Binomial("bernoulli", false, CHANCE);
  public static final Distribution BINOMIAL =
      new CountDistributions.Binomial("binomial", false, TRIALS, CHANCE);

  public static final List<Distribution> ALL =
      List.of(
          NORMAL,
          LOGNORMAL,
          new RealDistributions.Student(
              "student_t", positive("df"), real("location"), positive("scale")),
          new RealDistributions.Student("cauchy", real("location"), positive("scale")),
          new PositiveDistributions.Exponential(),
          new PositiveDistributions.Gamma(),
          new PositiveDistributions.InverseGamma(),
          WEIBULL,
          new BoundedDistributions.Uniform(),
          new RealDistributions.Logistic(),
          new RealDistributions.Gumbel(),
          BETA,
          new BoundedDistributions.BetaProportion(),
          BERNOULLI,
          new CountDistributions.Binomial("bernoulli_logit", true, real("log_odds")),
          BINOMIAL,
          new CountDistributions.Binomial("binomial_logit", true, TRIALS, real("log_odds")),
          new CountDistributions.Poisson(),
          new CountDistributions.NegativeBinomial(),
          new RealDistributions.Flat());

  private Distributions() {}

  public static Optional<Distribution> named(String name) {
    return ALL.stream().filter(distribution -> distribution.name().equals(name)).findFirst();
  }
}
