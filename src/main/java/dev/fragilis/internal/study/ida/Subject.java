package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.structure.BearingBridge;
import dev.fragilis.internal.structure.RuptureStrains;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A bridge to be analysed.
 *
 * @param name empty for a study's only bridge
 * @param draws the posterior draws of how its rupture strains vary; one, where that is known
 */
record Subject(String name, BearingBridge bridge, List<RuptureStrains> draws)
    implements Serializable {
  /** So many bands hold all but 2% of the variance between posterior draws. */
  private static final int MOST_BANDS = 20;

  /** Returns how many samples it takes to learn what so many would show. */
  int samplesNeeded(int samples) {
    return draws.size() == 1 && draws.get(0) instanceof RuptureStrains.Fixed ? 1 : samples;
  }

  /**
   * Returns into how many bands the samples fall, from the posterior's weakest bearings to its
   * strongest. Counting by band and not by sample keeps memory from growing with the samples.
   */
  int bands(int samples) {
    return Math.min(MOST_BANDS, Math.min(samples, draws.size()));
  }

  /** Sorts the draws by the median strain of the rupture that fails the bridge, lowest first. */
  Subject weakestFirst() {
    return new Subject(
        name, bridge, Arrays.stream(Ranks.order(fatalStrains())).mapToObj(draws::get).toList());
  }

  /** Returns the median over the draws of that strain, in percent. */
  double typicalRupture() {
    return Statistics.quantile(fatalStrains(), 0.5);
  }

  private double[] fatalStrains() {
    // Benard's approximation to the median of an order statistic.
    double share = (bridge.bearings().failsAt() - 0.3) / (bridge.bearings().count() + 0.4);
    return draws.stream().mapToDouble(draw -> draw.quantile(share)).toArray();
  }
}
