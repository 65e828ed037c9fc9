package dev.fragilis.internal.risk.network;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.risk.Shaking;
import dev.fragilis.internal.risk.SiteRisk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A sample of earthquakes, stratified by intensity.
 *
 * <p>Every draw sees the same random numbers, so that the spread over draws is the posterior's and
 * not the sampling's. An intensity gets samples by the root of its rate of doing damage, which
 * serves both frequent small losses and rare large ones.
 */
final class SampledOutcomes implements Outcomes {
  private static final int REPLICATES = 20;

  private final Consequences consequences;
  private final int[] nodeOf;
  private final double[] rates;

  /** Uniform numbers as [replicate][earthquake][structure]; floats halve a large table. */
  private final float[][][] uniforms;

  SampledOutcomes(
      Network network, Consequences consequences, Shaking shaking, int samples, long seed) {
    this.consequences = consequences;
    double[] need = new double[shaking.size()];
    Arrays.setAll(
        need, node -> Math.sqrt(shaking.rate(node) * anyDamage(network, shaking.level(node))));
    double perNeed =
        samples
            / (double) REPLICATES
            / Math.max(Double.MIN_NORMAL * samples, Arrays.stream(need).sum());
    int[] counts =
        Arrays.stream(need).mapToInt(n -> (int) Math.max(1, Math.round(n * perNeed))).toArray();
    nodeOf =
        IntStream.range(0, counts.length)
            .flatMap(n -> IntStream.generate(() -> n).limit(counts[n]))
            .toArray();
    rates = Arrays.stream(nodeOf).mapToDouble(node -> shaking.rate(node) / counts[node]).toArray();
    uniforms = new float[REPLICATES][nodeOf.length][network.structures().size()];
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      UniformRandomProvider random = RandomStreams.of(seed, "event-tree", replicate);
      for (float[] earthquake : uniforms[replicate]) {
        for (int i = 0; i < earthquake.length; i++) {
          earthquake[i] = random.nextFloat();
        }
      }
    }
  }

  private static double anyDamage(Network network, double intensity) {
    return SiteRisk.union(
        Arrays.stream(network.rankShares(0, intensity)).mapToDouble(s -> 1 - s[0]).toArray());
  }

  @Override
  public int replicates() {
    return REPLICATES;
  }

  @Override
  public List<Leaves> under(double[][][] shares) {
    List<Leaves> leaves = new ArrayList<>();
    for (float[][] earthquakes : uniforms) {
      IntFunction<int[]> ranks = i -> ranks(shares[nodeOf[i]], earthquakes[i]);
      double[] losses = new double[nodeOf.length];
      Arrays.setAll(losses, i -> consequences.loss(ranks.apply(i)));
      leaves.add(new Leaves(losses, rates, ranks));
    }
    return leaves;
  }

  private static int[] ranks(double[][] shares, float[] uniforms) {
    int[] ranks = new int[shares.length];
    for (int i = 0; i < ranks.length; i++) {
      int rank = 0;
      double below = shares[i][0];
      while (uniforms[i] >= below && rank + 1 < shares[i].length) {
        below += shares[i][++rank];
      }
      ranks[i] = rank;
    }
    return ranks;
  }
}
