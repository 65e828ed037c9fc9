package dev.fragilis;

/**
 * A distribution with its arguments, in Stan's order. The arguments of a continuous one are all
 * numbers or all {@link Value}s; {@link Value#of} turns a number into a value. Instances are
 * immutable.
 */
public final class Distribution {
  private final String call;
  private final String lower;
  private final String upper;

  private Distribution(String call, String lower, String upper) {
    this.call = call;
    this.lower = lower;
    this.upper = upper;
  }

  /** Returns the normal distribution. */
  public static Distribution normal(Value mean, Value sd) {
    return named("normal", mean, sd);
  }

  /** Returns the normal distribution. */
  public static Distribution normal(double mean, double sd) {
    return normal(Value.of(mean), Value.of(sd));
  }

  /** Returns the distribution whose logarithm is normal. */
  public static Distribution lognormal(Value mu, Value sigma) {
    return named("lognormal", mu, sigma);
  }

  /** Returns the distribution whose logarithm is normal. */
  public static Distribution lognormal(double mu, double sigma) {
    return lognormal(Value.of(mu), Value.of(sigma));
  }

  /** Returns Student's t distribution. */
  public static Distribution studentT(Value df, Value location, Value scale) {
    return named("student_t", df, location, scale);
  }

  /** Returns Student's t distribution. */
  public static Distribution studentT(double df, double location, double scale) {
    return studentT(Value.of(df), Value.of(location), Value.of(scale));
  }

  /** Returns the Cauchy distribution. */
  public static Distribution cauchy(Value location, Value scale) {
    return named("cauchy", location, scale);
  }

  /** Returns the Cauchy distribution. */
  public static Distribution cauchy(double location, double scale) {
    return cauchy(Value.of(location), Value.of(scale));
  }

  /** Returns the exponential distribution. */
  public static Distribution exponential(Value rate) {
    return named("exponential", rate);
  }

  /** Returns the exponential distribution. */
  public static Distribution exponential(double rate) {
    return exponential(Value.of(rate));
  }

  /** Returns the gamma distribution. */
  public static Distribution gamma(Value shape, Value rate) {
    return named("gamma", shape, rate);
  }

  /** Returns the gamma distribution. */
  public static Distribution gamma(double shape, double rate) {
    return gamma(Value.of(shape), Value.of(rate));
  }

  /** Returns the inverse gamma distribution. */
  public static Distribution inverseGamma(Value shape, Value scale) {
    return named("inv_gamma", shape, scale);
  }

  /** Returns the inverse gamma distribution. */
  public static Distribution inverseGamma(double shape, double scale) {
    return inverseGamma(Value.of(shape), Value.of(scale));
  }

  /** Returns the Weibull distribution. */
  public static Distribution weibull(Value shape, Value scale) {
    return named("weibull", shape, scale);
  }

  /** Returns the Weibull distribution. */
  public static Distribution weibull(double shape, double scale) {
    return weibull(Value.of(shape), Value.of(scale));
  }

  /** Returns the uniform distribution. */
  public static Distribution uniform(Value lower, Value upper) {
    return named("uniform", lower, upper);
  }

  /** Returns the uniform distribution. */
  public static Distribution uniform(double lower, double upper) {
    return uniform(Value.of(lower), Value.of(upper));
  }

  /** Returns the logistic distribution. */
  public static Distribution logistic(Value location, Value scale) {
    return named("logistic", location, scale);
  }

  /** Returns the logistic distribution. */
  public static Distribution logistic(double location, double scale) {
    return logistic(Value.of(location), Value.of(scale));
  }

  /** Returns the Gumbel distribution of maxima. */
  public static Distribution gumbel(Value location, Value scale) {
    return named("gumbel", location, scale);
  }

  /** Returns the Gumbel distribution of maxima. */
  public static Distribution gumbel(double location, double scale) {
    return gumbel(Value.of(location), Value.of(scale));
  }

  /** Returns the beta distribution. */
  public static Distribution beta(Value a, Value b) {
    return named("beta", a, b);
  }

  /** Returns the beta distribution. */
  public static Distribution beta(double a, double b) {
    return beta(Value.of(a), Value.of(b));
  }

  /** Returns the beta distribution by its mean and the sum of its shapes. */
  public static Distribution betaProportion(Value mean, Value precision) {
    return named("beta_proportion", mean, precision);
  }

  /** Returns the beta distribution by its mean and the sum of its shapes. */
  public static Distribution betaProportion(double mean, double precision) {
    return betaProportion(Value.of(mean), Value.of(precision));
  }

  /** Returns the distribution of one success or failure. */
  public static Distribution bernoulli(Value probability) {
    return named("bernoulli", probability);
  }

  /** Returns the Bernoulli distribution by its log odds. */
  public static Distribution bernoulliLogit(Value logOdds) {
    return named("bernoulli_logit", logOdds);
  }

  /** Returns the binomial distribution. */
  public static Distribution binomial(Value trials, Value probability) {
    return named("binomial", trials, probability);
  }

  /** Returns the binomial distribution by its log odds. */
  public static Distribution binomialLogit(Value trials, Value logOdds) {
    return named("binomial_logit", trials, logOdds);
  }

  /** Returns the Poisson distribution. */
  public static Distribution poisson(Value rate) {
    return named("poisson", rate);
  }

  /** Returns the counts whose variance is mean + mean^2 / precision. */
  public static Distribution negativeBinomial(Value mean, Value precision) {
    return named("neg_binomial_2", mean, precision);
  }

  /** Returns the improper uniform prior. */
  public static Distribution flat() {
    return named("flat");
  }

  /** Returns this distribution truncated to the values from a bound up. */
  public Distribution above(Value bound) {
    return new Distribution(call, bound.toString(), upper);
  }

  /** Returns this distribution truncated to the values from a bound up. */
  public Distribution above(double bound) {
    return above(Value.of(bound));
  }

  /** Returns this distribution truncated to the values up to a bound. */
  public Distribution below(Value bound) {
    return new Distribution(call, lower, bound.toString());
  }

  /** Returns this distribution truncated to the values up to a bound. */
  public Distribution below(double bound) {
    return below(Value.of(bound));
  }

  /** Returns the distribution as the model language writes it. */
  @Override
  public String toString() {
    return lower.isEmpty() && upper.isEmpty() ? call : call + " T[" + lower + ", " + upper + "]";
  }

  private static Distribution named(String name, Value... arguments) {
    return new Distribution(Value.call(name, arguments).toString(), "", "");
  }
}
