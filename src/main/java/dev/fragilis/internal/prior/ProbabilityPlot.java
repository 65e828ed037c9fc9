package dev.fragilis.internal.prior;

import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.math.RandomStreams;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Reference tests on probability paper, the line through them, and the priors that it gives. */
public final class ProbabilityPlot {
  /** The kinds of probability paper. */
  public enum Paper {
    NORMAL("normal", "mu", "sigma", "Normal score"),
    LOGNORMAL("lognormal", "median", "beta", "Normal score"),
    WEIBULL("weibull", "scale", "shape", "ln(-ln(1 - p))"),
    /** The line of Dang and others against i / n, which overstates a normal sigma by 16%. */
    LINEAR("normal", "mu", "sigma", "Cumulative share, i / n");

    public final String distribution;
    public final String location;
    public final String spread;
    public final String axis;

    Paper(String distribution, String location, String spread, String axis) {
      this.distribution = distribution;
      this.location = location;
      this.spread = spread;
      this.axis = axis;
    }

    public boolean isLogarithmic() {
      return this == LOGNORMAL || this == WEIBULL;
    }

    private double score(double rank, int count) {
      // All but the linear plot use Blom's plotting position.
      return score(this == LINEAR ? rank / count : (rank - 0.375) / (count + 0.25));
    }

    private double score(double share) {
      return switch (this) {
        case NORMAL, LOGNORMAL -> Normal.quantile(share);
        case WEIBULL -> Math.log(-Math.log1p(-share));
        case LINEAR -> share;
      };
    }
  }

  private static final int TRIALS = 1000;

  /** Beyond this many tests, bends too slight to matter would be flagged. */
  private static final int LARGEST_TRIAL = 500;

  /** The normal probability between the mean and one standard deviation above it. */
  private static final double ONE_SIGMA = 0.341;

  /**
   * Large-sample errors of the logs of a Weibull scale (times the shape) and shape, for one test.
   */
  private static final double WEIBULL_SCALE_ERROR = 1.053;

  private static final double WEIBULL_SHAPE_ERROR = 0.780;

  private final Paper paper;
  private final double[] scores;
  private final double[] values;
  private final Line line;

  /**
   * Plots tests. One that was stopped before it failed has no point, but raises the ranks of the
   * stronger ones, by Johnson's adjustment.
   *
   * @param failed whether each test ended in failure; at least two that did must differ
   */
  public ProbabilityPlot(Paper paper, double[] results, boolean[] failed) {
    this.paper = paper;
    int count = results.length;
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> results[i]).thenComparing(i -> !failed[i]))
            .toList();
    values = order.stream().filter(i -> failed[i]).mapToDouble(i -> results[i]).toArray();
    scores = new double[values.length];
    double rank = 0;
    int plotted = 0;
    for (int place = 0; place < count; place++) {
      if (failed[order.get(place)]) {
        rank += (count + 1 - rank) / (count + 1 - place);
        scores[plotted++] = paper.score(rank, count);
      }
    }
    line =
        Line.through(
            scores,
            paper.isLogarithmic() ? Arrays.stream(values).map(Math::log).toArray() : values);
  }

  public double[] scores() {
    return scores.clone();
  }

  /** Returns the values at failure, in rising order. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the line's value at each score. */
  public double[] fitted() {
    return Arrays.stream(scores)
        .map(line::at)
        .map(y -> paper.isLogarithmic() ? Math.exp(y) : y)
        .toArray();
  }

  public double correlation() {
    return line.correlation();
  }

  /**
   * Returns whether the points are straighter than the most crooked twentieth of samples from the
   * paper's own distribution, of the same number of failures.
   */
  public boolean isStraight() {
    UniformRandomProvider random = RandomStreams.of(0, "probability plot", 0);
    double[] ideal =
        IntStream.rangeClosed(1, Math.min(values.length, LARGEST_TRIAL))
            .mapToDouble(rank -> paper.score(rank, Math.min(values.length, LARGEST_TRIAL)))
            .toArray();
    int worse = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] sample =
          random.doubles(ideal.length, Double.MIN_NORMAL, 1).map(paper::score).sorted().toArray();
      worse += Line.through(ideal, sample).correlation() <= correlation() ? 1 : 0;
    }
    return worse >= TRIALS / 20;
  }

  /** Returns the estimate of mu, the median or the scale. */
  public double location() {
    return paper.isLogarithmic()
        ? Math.exp(line.intercept())
        : line.at(paper == Paper.LINEAR ? 0.5 : 0);
  }

  /** Returns the estimate of sigma, beta or the shape. */
  public double spread() {
    return switch (paper) {
      case NORMAL, LOGNORMAL -> line.slope();
      case WEIBULL -> 1 / line.slope();
      case LINEAR -> ONE_SIGMA * line.slope();
    };
  }

  /** Returns the location's standard error from so many tests; of its log, on log paper. */
  public double locationError(double tests) {
    return (paper == Paper.WEIBULL ? WEIBULL_SCALE_ERROR / spread() : spread()) / Math.sqrt(tests);
  }

  /** Returns the spread's standard error from so many tests; of its log, on log paper. */
  public double spreadError(double tests) {
    double relative = paper == Paper.WEIBULL ? WEIBULL_SHAPE_ERROR : Math.sqrt(0.5);
    return (paper.isLogarithmic() ? 1 : spread()) * relative / Math.sqrt(tests);
  }

  /** Returns a prior about an estimate: normal, or lognormal on log paper. */
  public NumericLaw prior(double estimate, double error) {
    return paper.isLogarithmic()
        ? NumericLaw.of(Distributions.LOGNORMAL, Math.log(estimate), error)
        : NumericLaw.of(Distributions.NORMAL, estimate, error);
  }
}
