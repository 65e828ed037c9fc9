package dev.fragilis.internal.risk.network;

import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.Shaking;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A network under a site's hazard. Expected losses are always exact. The loss-exceedance curve and
 * the blame for closures need whole outcomes, which are enumerated if few and otherwise sampled.
 */
public final class EventTree {
  /** The most leaves to enumerate, and the most leaves times draws. */
  private static final double MOST_LEAVES = 1 << 20;

  private static final double MOST_WORK = 1 << 24;
  private static final int POINTS_A_DECADE = 20;
  private static final int DECADES = 4;

  /** Blame is averaged over about this many draws: it costs far more than a loss does. */
  private static final int BLAMED_DRAWS = 50;

  private final Network network;
  private final Consequences consequences;
  private final Shaking shaking;
  private final Outcomes outcomes;
  private final double[] grid;
  private final List<Double> returnPeriods;
  private final List<Draw> draws;

  /** A figure over the draws, with the standard error of its mean from sampling: 0 if exact. */
  public record Figure(Estimate estimate, double samplingError) {}

  /**
   * How to walk the tree.
   *
   * @param years the span over which the rates of renewal sources are averaged
   * @param samples the earthquakes to sample, or 0 to enumerate
   */
  public record Settings(
      double years, List<Double> returnPeriods, int samples, long seed, int threads) {}

  /** One draw's figures: the rates on the grid, then the losses at the return periods. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Draw(
      Consequences.Expected annual, double[] figures, double[][] byReplicate, double[] blame) {}

  public EventTree(Network network, SiteHazard site, Settings settings, Progress progress) {
    this.network = network;
    consequences = new Consequences(network);
    shaking = Shaking.of(site, settings.years(), network.corners());
    returnPeriods = settings.returnPeriods();
    outcomes =
        settings.samples() == 0
            ? new AllOutcomes(network, consequences, shaking)
            : new SampledOutcomes(
                network, consequences, shaking, settings.samples(), settings.seed());
    int[] worst =
        network.structures().stream()
            .mapToInt(s -> network.kindOf(s).losses().size() - 1)
            .toArray();
    double most = consequences.loss(worst);
    grid =
        DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.rangeClosed(-DECADES * POINTS_A_DECADE, 0)
                    .mapToDouble(i -> most * Math.pow(10, i / (double) POINTS_A_DECADE)))
            .distinct()
            .toArray();
    draws = Parallel.map(network.draws(), settings.threads(), draw -> walk(draw, progress));
  }

  /** Returns whether a network's tree is small enough to enumerate for all its draws. */
  public static boolean isSmall(Network network) {
    return network.outcomes() <= MOST_LEAVES && network.outcomes() * network.draws() <= MOST_WORK;
  }

  /** Summarises a part of the expected annual losses over the draws. */
  public Estimate annual(ToDoubleFunction<Consequences.Expected> part) {
    return Estimate.of(draws.size(), draw -> part.applyAsDouble(draws.get(draw).annual()));
  }

  /** Returns the losses at which the exceedance curve is tabulated, from 0 to the largest. */
  public double[] losses() {
    return grid.clone();
  }

  /** Returns the annual rate of exceeding one of those losses in a single earthquake. */
  public Figure exceedance(int point) {
    return figure(point);
  }

  /** Returns the loss at one of the settings' return periods. */
  public Figure lossAtReturnPeriod(int period) {
    return figure(grid.length + period);
  }

  /** Returns each structure's part of the expected annual loss of function. */
  public double[] functionLosses() {
    double[] blame = new double[network.structures().size()];
    draws.forEach(draw -> Arrays.setAll(blame, i -> blame[i] + draw.blame()[i]));
    double sum = Arrays.stream(blame).sum();
    double exact = annual(Consequences.Expected::function).mean();
    return Arrays.stream(blame).map(own -> sum == 0 ? 0 : exact * own / sum).toArray();
  }

  private Figure figure(int index) {
    double[] means = new double[outcomes.replicates()];
    Arrays.setAll(
        means,
        r -> draws.stream().mapToDouble(d -> d.byReplicate()[r][index]).sum() / draws.size());
    return new Figure(
        Estimate.of(draws.size(), draw -> draws.get(draw).figures()[index]),
        Math.sqrt(StatUtils.variance(means) / means.length));
  }

  private Draw walk(int draw, Progress progress) {
    double[][][] shares = new double[shaking.size()][][];
    Consequences.Expected annual = consequences.nothing();
    for (int node = 0; node < shares.length; node++) {
      shares[node] = network.rankShares(draw, shaking.level(node));
      annual = annual.plus(consequences.expected(shares[node]), shaking.rate(node));
    }
    List<Outcomes.Leaves> replicates = outcomes.under(shares);
    double[] blame = new double[network.structures().size()];
    if (draw % Math.max(1, network.draws() / BLAMED_DRAWS) == 0) {
      for (Outcomes.Leaves leaves : replicates) {
        for (int leaf = 0; leaf < leaves.rates().length; leaf++) {
          consequences.blame(leaves.ranks().apply(leaf), leaves.rates()[leaf], blame);
        }
      }
    }
    double[][] byReplicate =
        replicates.stream().map(one -> figures(List.of(one))).toArray(double[][]::new);
    progress.advance(1);
    return new Draw(
        annual, replicates.size() == 1 ? byReplicate[0] : figures(replicates), byReplicate, blame);
  }

  private double[] figures(List<Outcomes.Leaves> replicates) {
    double[] rates = LossExceedance.rates(replicates, grid);
    return DoubleStream.concat(
            Arrays.stream(rates),
            returnPeriods.stream()
                .mapToDouble(years -> LossExceedance.lossAt(replicates, grid, rates, 1 / years)))
        .toArray();
  }
}
