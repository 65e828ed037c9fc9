package dev.fragilis.internal.prior;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.LawSampler;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.model.language.Priors;
import dev.fragilis.internal.model.language.Source;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.Regression.Predictor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A posterior restated as a prior: a chain in which each parameter's law is conditional on those
 * before it. It is text in the model language, and all that is measured of it is measured on that
 * text as a model would read it.
 */
public final class JointPrior {
  /** A later candidate must raise the mean log density of the draws by this much. */
  private static final double GAIN = 0.002;

  /**
   * A parameter of the posterior.
   *
   * @param name as the draws have it: {@code mu} or {@code median[severe]}
   * @param lower its lower bound, or minus infinity
   * @param upper its upper bound, or infinity
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Member(String name, double lower, double upper, double[] draws) {
    /** Returns how the language refers to it. */
    String reference() {
      return name.matches("[\\p{L}_][\\p{L}\\p{Nd}_.]*(\\[[\\p{L}_][\\p{L}\\p{Nd}_]*\\])?")
          ? name
          : "`" + name + "`";
    }
  }

  private final List<Member> members;
  private final double[][] draws;
  private final List<DoubleFunction<String>> texts = new ArrayList<>();

  /** Fits the chain. Bounded parameters go first, since scales shape the laws of locations. */
  public JointPrior(List<Member> parameters) {
    members =
        parameters.stream()
            .sorted(Comparator.comparing(member -> Double.isInfinite(member.lower)))
            .toList();
    draws = new double[members.get(0).draws.length][];
    Arrays.setAll(draws, n -> members.stream().mapToDouble(member -> member.draws[n]).toArray());
    List<Predictor> earlier = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      Conditionals.Candidate best = best(k, new Conditionals(members.get(k), earlier).candidates());
      texts.add(best.text());
      earlier.add(best.predictor());
    }
  }

  private Conditionals.Candidate best(int position, List<Conditionals.Candidate> candidates) {
    Conditionals.Candidate best = candidates.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (Conditionals.Candidate candidate : candidates) {
      Expr logDensity =
          read(position, candidate.text().apply(1)).logDensityInside(Expr.input(position));
      double score = Statistics.mean(atDraws(logDensity));
      if (score > highest + GAIN) {
        best = candidate;
        highest = score;
      }
    }
    return best;
  }

  /** Returns the parameters, in the order of the chain. */
  public List<Member> members() {
    return members;
  }

  /** Returns each parameter's law, discounted by a weight above 0 and at most 1. */
  public Map<String, String> priors(double weight) {
    Map<String, String> priors = new LinkedHashMap<>();
    for (int k = 0; k < members.size(); k++) {
      priors.put(members.get(k).name, texts.get(k).apply(weight));
    }
    return priors;
  }

  /** Returns draws from the prior, by parameter and then draw. */
  public double[][] simulate(double weight, int count, UniformRandomProvider random) {
    List<LawSampler> samplers =
        IntStream.range(0, members.size())
            .mapToObj(k -> new LawSampler(read(k, texts.get(k).apply(weight)), Rows.SINGLE))
            .toList();
    double[][] columns = new double[members.size()][count];
    double[] values = new double[members.size()];
    for (int n = 0; n < count; n++) {
      for (int k = 0; k < values.length; k++) {
        values[k] = samplers.get(k).draw(values, random)[0];
        columns[k][n] = values[k];
      }
    }
    return columns;
  }

  /**
   * Returns how far the undiscounted prior is from the draws, as a gap in probability. Each draw is
   * turned into normal scores by the chain's conditional distribution functions. Were the prior
   * exact, those would be independent standard normals, and so would the scaled sum and difference
   * of any two. The gap is the largest Kolmogorov distance among all of these.
   */
  public double gap() {
    double[][] scores = new double[members.size()][];
    double gap = 0;
    for (int k = 0; k < scores.length; k++) {
      double[] logShares =
          atDraws(
              read(k, texts.get(k).apply(1)).logProbability(Expr.MINUS_INFINITY, Expr.input(k)));
      scores[k] =
          Arrays.stream(logShares)
              .map(log -> Normal.quantile(Math.max(1e-15, Math.min(Math.exp(log), 1 - 1e-15))))
              .toArray();
      gap = Math.max(gap, distance(scores[k], scores[k], 0));
      for (int j = 0; j < k; j++) {
        gap =
            Math.max(
                gap,
                Math.max(distance(scores[k], scores[j], 1), distance(scores[k], scores[j], -1)));
      }
    }
    return gap;
  }

  private static double distance(double[] first, double[] second, double share) {
    double[] sorted =
        IntStream.range(0, first.length)
            .mapToDouble(n -> (first[n] + share * second[n]) / Math.hypot(1, share))
            .sorted()
            .toArray();
    return IntStream.range(0, sorted.length)
        .mapToDouble(n -> Math.abs(Normal.cdf(sorted[n]) - (n + 0.5) / sorted.length))
        .max()
        .orElseThrow();
  }

  private double[] atDraws(Expr expr) {
    return Arrays.stream(draws).mapToDouble(RowFunction.of(expr, Rows.SINGLE)::value).toArray();
  }

  private Law read(int position, String text) {
    Map<String, Expr> earlier = new HashMap<>();
    for (int k = 0; k < position; k++) {
      earlier.put(members.get(k).name, Expr.input(k));
    }
    String name = members.get(position).name;
    return Priors.read(
        new Source("The fitted prior of " + name, 1, text),
        name,
        earlier,
        Double.NEGATIVE_INFINITY);
  }
}
