package dev.fragilis.internal.prior;

import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * How far further tests are expected to narrow some figures. Each imagined future takes one
 * posterior draw as the truth, simulates the tests from it, and reweights all the other draws by
 * their likelihood, test by test. Nothing is refitted.
 */
public final class Forecast {
  /**
   * Futures are scored together in batches of about this many tests, which the graph is fast at.
   */
  private static final int BATCH_TESTS = 256;

  /**
   * What is left of one figure's uncertainty after so many tests, over all the futures.
   *
   * @param sd the root of the expected posterior variance
   * @param luckySd the standard deviation that one future in 20 gets below
   * @param unluckySd the standard deviation that one future in 20 stays above
   * @param width the expected width of the 90% interval
   */
  public record Outlook(double sd, double luckySd, double unluckySd, double width) {}

  /**
   * The tests to be made.
   *
   * @param observations what is recorded, with one position for each kind of test in all of them
   * @param inOrder whether the kinds come in turn, or else in a random order
   */
  public record Design(List<Observation> observations, boolean inOrder, int tests) {}

  /** One future, indexed by figure and then by the number of tests. */
  private static final class Future {
    final double[][] variances;
    final double[][] widths;
    final double[] effectiveSizes;
    int stopped;

    Future(int figures, int tests) {
      variances = new double[figures][tests + 1];
      widths = new double[figures][tests + 1];
      effectiveSizes = new double[tests + 1];
    }
  }

  private final Design design;
  private final double[][] values;
  private final List<double[]> figures;
  private final List<int[]> orders;
  private final List<Future> futures = new ArrayList<>();

  private Forecast(Design design, double[][] values, List<double[]> figures) {
    this.design = design;
    this.values = values;
    this.figures = figures;
    orders = figures.stream().map(Ranks::order).toList();
  }

  /**
   * Imagines futures.
   *
   * @param values the posterior draws of the parameters
   * @param figures each figure's value at each draw
   */
  public static Forecast of(
      Design design,
      double[][] values,
      List<double[]> figures,
      int count,
      long seed,
      int threads,
      Progress progress) {
    Forecast forecast = new Forecast(design, values, figures);
    // A batch shares its order of tests, so there must be many batches.
    int size = Math.max(1, Math.min(BATCH_TESTS / design.tests, count / 50));
    int[] truths =
        ArraySampler.shuffle(
            RandomStreams.of(seed, "truths", 0), IntStream.range(0, values.length).toArray());
    Parallel.map(
            (count + size - 1) / size,
            threads,
            batch -> {
              int[] own =
                  IntStream.range(batch * size, Math.min(count, (batch + 1) * size))
                      .map(k -> truths[k % truths.length])
                      .toArray();
              List<Future> imagined =
                  forecast.imagine(own, RandomStreams.of(seed, "future", batch));
              progress.advance(own.length);
              return imagined;
            })
        .forEach(forecast.futures::addAll);
    return forecast;
  }

  /** Returns the outlook for a figure, over the futures that some draw can explain. */
  public Outlook outlook(int figure, int tests) {
    List<Future> usable =
        futures.stream()
            .filter(future -> Double.isFinite(future.variances[figure][tests]))
            .toList();
    if (usable.isEmpty()) {
      return new Outlook(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    double[] variances =
        usable.stream().mapToDouble(future -> future.variances[figure][tests]).toArray();
    double[] ends = Statistics.quantiles(variances, 0.05, 0.95);
    double width =
        usable.stream().mapToDouble(future -> future.widths[figure][tests]).average().orElseThrow();
    return new Outlook(
        Math.sqrt(Statistics.mean(variances)), Math.sqrt(ends[0]), Math.sqrt(ends[1]), width);
  }

  /** Returns how many draws effectively bear the weight, in nine futures of ten at least. */
  public double effectiveDraws(int tests) {
    return Statistics.quantile(
        futures.stream().mapToDouble(future -> future.effectiveSizes[tests]).toArray(), 0.1);
  }

  /** Returns the share of the tests that stop at a limit, and give only a lower bound. */
  public double stoppedShare() {
    return futures.stream().mapToDouble(future -> future.stopped).average().orElseThrow()
        / design.tests;
  }

  private List<Future> imagine(int[] truths, UniformRandomProvider random) {
    int tests = design.tests;
    int[] kinds = kinds(random);
    double[][] logLikelihoods = new double[truths.length * tests][values.length];
    List<Future> batch =
        Arrays.stream(truths).mapToObj(truth -> new Future(figures.size(), tests)).toList();
    for (Observation observation : design.observations) {
      var simulator = observation.select(kinds).simulator();
      double[] outcomes =
          Arrays.stream(truths)
              .mapToObj(truth -> simulator.draw(values[truth], random))
              .flatMapToDouble(Arrays::stream)
              .toArray();
      Observation recorded =
          observation
              .select(IntStream.range(0, outcomes.length).map(i -> kinds[i % tests]).toArray())
              .recording(outcomes);
      recorded.parts().forEach(part -> score(part, logLikelihoods));
      for (int i = 0; i < outcomes.length; i++) {
        batch.get(i / tests).stopped += recorded.upper(i) == Double.POSITIVE_INFINITY ? 1 : 0;
      }
    }
    for (int k = 0; k < truths.length; k++) {
      Reweighting posterior = new Reweighting(values.length, truths[k]);
      summarize(posterior, batch.get(k), 0);
      for (int test = 0; test < tests; test++) {
        posterior.observe(logLikelihoods[k * tests + test]);
        summarize(posterior, batch.get(k), test + 1);
      }
    }
    return batch;
  }

  private int[] kinds(UniformRandomProvider random) {
    int[] all = IntStream.range(0, design.observations.get(0).size()).toArray();
    int[] order = design.inOrder ? all : ArraySampler.shuffle(random, all);
    return IntStream.range(0, design.tests).map(test -> order[test % order.length]).toArray();
  }

  private void score(Observation.Part part, double[][] logLikelihoods) {
    RowFunction function = RowFunction.of(part.term().summand(), part.term().rows());
    int[] positions = part.positions();
    double[] scores = new double[positions.length];
    for (int draw = 0; draw < values.length; draw++) {
      function.evaluate(values[draw], scores, 0);
      for (int i = 0; i < positions.length; i++) {
        logLikelihoods[positions[i]][draw] += scores[i];
      }
    }
  }

  private void summarize(Reweighting posterior, Future future, int tests) {
    future.effectiveSizes[tests] = posterior.effectiveSize();
    for (int k = 0; k < figures.size(); k++) {
      future.variances[k][tests] = posterior.variance(figures.get(k));
      future.widths[k][tests] = posterior.width(figures.get(k), orders.get(k));
    }
  }
}
