package dev.fragilis.internal.prior;

import dev.fragilis.LogDensity;
import dev.fragilis.internal.density.graph.Sum;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.PriorSampler;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulation-based calibration. Parameters are drawn from the prior, data from those, and the model
 * is fitted to the data. If density, simulator and sampler agree, the rank of each true value among
 * its posterior draws is uniform. The log-likelihood is ranked too: it shows faults that no single
 * parameter does, such as a fit that ignores the data.
 */
public final class Calibration {
  public static final String LOG_LIKELIHOOD = "log_lik";

  /** Ranks among this many draws fall evenly into the band's bins. */
  public static final int RANKED_DRAWS = 5 * RankBand.BINS - 1;

  /** Of an indexed parameter only the first few elements are ranked, since all are alike. */
  private static final int ELEMENTS = 3;

  /** Draws from a model's posterior. */
  public interface Fitter {
    /** Returns the parameters' values at each draw, or nothing if the model cannot be sampled. */
    Optional<double[][]> fit(Model model, long seed);
  }

  /** How the ranks of one quantity fall. */
  public enum Pattern {
    UNIFORM("calibrated"),
    HIGH("posterior too high"),
    LOW("posterior too low"),
    NARROW("posterior too narrow"),
    WIDE("posterior too wide");

    public final String label;

    Pattern(String label) {
      this.label = label;
    }
  }

  private final List<String> names = new ArrayList<>();
  private final List<double[]> ranks;
  private final AtomicInteger unusable = new AtomicInteger();

  /** Runs the simulations; one whose data are not finite or cannot be fitted is left out. */
  public Calibration(
      Model model, Fitter fitter, int simulations, long seed, int threads, Progress progress) {
    int[] positions =
        model.parameters().stream()
            .flatMapToInt(
                p ->
                    IntStream.range(0, Math.min(p.variable().size(), ELEMENTS))
                        .map(i -> p.offset() + i))
            .toArray();
    Arrays.stream(positions).mapToObj(model.parameterNames()::get).forEach(names::add);
    if (!model.observations().isEmpty()) {
      names.add(LOG_LIKELIHOOD);
    }
    ranks =
        Parallel.map(
                simulations,
                threads,
                index -> {
                  Optional<double[]> result =
                      simulate(
                          model, fitter, positions, RandomStreams.of(seed, "calibration", index));
                  progress.advance(1);
                  return result;
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
  }

  private Optional<double[]> simulate(
      Model model, Fitter fitter, int[] positions, UniformRandomProvider random) {
    double[] truth = new PriorSampler(model).draw(random);
    Model simulated = model.simulated(truth, random);
    if (!Arrays.stream(truth).allMatch(Double::isFinite)
        || !Arrays.equals(simulated.observedRows(), model.observedRows())
        || simulated.observations().stream().anyMatch(Calibration::isRoundedAway)) {
      unusable.incrementAndGet();
      return Optional.empty();
    }
    return fitter
        .fit(simulated, random.nextLong())
        .map(
            all -> {
              double[][] draws = Values.thinned(all, RANKED_DRAWS);
              LogDensity likelihood =
                  Sum.of(model.dimension(), simulated.likelihoodTerms()).newDensity();
              double[] gradient = new double[truth.length];
              return IntStream.range(0, names.size())
                  .mapToDouble(
                      k ->
                          rank(
                              values ->
                                  k < positions.length
                                      ? values[positions[k]]
                                      : likelihood.evaluate(values, gradient),
                              truth,
                              draws,
                              random))
                  .toArray();
            });
  }

  /**
   * Returns the middle of the true value's slot among the draws, from 0 to 1. Ties fall at random.
   */
  private static double rank(
      ToDoubleFunction<double[]> quantity,
      double[] truth,
      double[][] draws,
      UniformRandomProvider random) {
    double value = quantity.applyAsDouble(truth);
    double[] drawn = Arrays.stream(draws).mapToDouble(quantity).toArray();
    long below = Arrays.stream(drawn).filter(x -> x < value).count();
    long tied = Arrays.stream(drawn).filter(x -> x == value).count();
    return (below + random.nextLong(tied + 1) + 0.5) / (draws.length + 1);
  }

  /** Returns the quantities that were ranked. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the number of simulations that were fitted. */
  public int count() {
    return ranks.size();
  }

  /**
   * Returns the number of simulations whose data could not be held in doubles. Leaving them out
   * biases no rank, since the choice depends on the data alone.
   */
  public int unusable() {
    return unusable.get();
  }

  /** Returns a quantity's fractional rank in each simulation. */
  public double[] ranks(int quantity) {
    return ranks.stream().mapToDouble(simulation -> simulation[quantity]).toArray();
  }

  /** Returns the share of simulations whose central interval of this mass held the true value. */
  public double coverage(int quantity, double mass) {
    return (double)
            Arrays.stream(ranks(quantity)).filter(rank -> Math.abs(rank - 0.5) < mass / 2).count()
        / count();
  }

  /** Judges a quantity's ranks, and names the stronger of a shift and a change of spread. */
  public Pattern pattern(int quantity, RankBand band) {
    double[] own = ranks(quantity);
    if (band.holds(own)) {
      return Pattern.UNIFORM;
    }
    // Both are uniform on (-1/2, 1/2) for a calibrated model.
    double shift = Statistics.mean(own) - 0.5;
    double spread =
        Statistics.mean(Arrays.stream(own).map(rank -> 2 * Math.abs(rank - 0.5)).toArray()) - 0.5;
    if (Math.abs(shift) > Math.abs(spread)) {
      return shift > 0 ? Pattern.LOW : Pattern.HIGH;
    }
    return spread > 0 ? Pattern.NARROW : Pattern.WIDE;
  }

  /**
   * Returns whether a simulated value lies nearer to the edge of its range than a double can say.
   */
  private static boolean isRoundedAway(Observation observation) {
    return IntStream.range(0, observation.size())
        .filter(i -> observation.lower(i) == observation.upper(i))
        .mapToDouble(observation::lower)
        .anyMatch(x -> Double.isInfinite(x) || x == Double.MIN_NORMAL || x == Math.nextDown(1.0));
  }
}
