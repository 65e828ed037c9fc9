package dev.fragilis.internal.risk.network;

import dev.fragilis.internal.risk.Shaking;
import java.util.Arrays;
import java.util.List;

/** Every leaf of the event tree. The first structure's rank varies fastest along them. */
final class AllOutcomes implements Outcomes {
  private final Shaking shaking;
  private final int[] rankCounts;
  private final double[] losses;

  AllOutcomes(Network network, Consequences consequences, Shaking shaking) {
    this.shaking = shaking;
    rankCounts =
        network.structures().stream().mapToInt(s -> network.kindOf(s).losses().size()).toArray();
    losses = new double[(int) network.outcomes()];
    Arrays.setAll(losses, leaf -> consequences.loss(ranks(leaf)));
  }

  @Override
  public int replicates() {
    return 1;
  }

  @Override
  public List<Leaves> under(double[][][] shares) {
    double[] rates = new double[losses.length];
    double[] branch = new double[losses.length];
    for (int node = 0; node < shares.length; node++) {
      branch[0] = shaking.rate(node);
      int width = 1;
      for (double[] structure : shares[node]) {
        for (int rank = structure.length - 1; rank >= 0; rank--) {
          double share = structure[rank];
          for (int i = 0; i < width; i++) {
            branch[rank * width + i] = branch[i] * share;
          }
        }
        width *= structure.length;
      }
      for (int leaf = 0; leaf < rates.length; leaf++) {
        rates[leaf] += branch[leaf];
      }
    }
    return List.of(new Leaves(losses, rates, this::ranks));
  }

  private int[] ranks(int leaf) {
    int[] ranks = new int[rankCounts.length];
    int rest = leaf;
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = rest % rankCounts[i];
      rest /= rankCounts[i];
    }
    return ranks;
  }
}
