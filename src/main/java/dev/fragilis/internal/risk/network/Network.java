package dev.fragilis.internal.risk.network;

import dev.fragilis.internal.risk.DamageStates;
import java.util.Arrays;
import java.util.List;

/**
 * Structures in series form sections, and sections form routes. A structure's rank is 0 when it is
 * undamaged, and otherwise counts the states of its class from 1.
 */
public record Network(
    List<Kind> kinds, List<Structure> structures, List<String> sections, List<Route> routes) {
  /**
   * A class of structures, which share each draw of its fragility.
   *
   * @param fragility one set of curves, or one for each draw
   * @param losses the cost of repairing each rank, from 0, as a share of a structure's value
   * @param days how long repairing each rank closes the road
   */
  public record Kind(
      String name, List<DamageStates> fragility, List<Double> losses, List<Double> days) {
    DamageStates draw(int draw) {
      return fragility.get(draw % fragility.size());
    }
  }

  /**
   * One structure.
   *
   * @param amplification the intensity that it feels, as a multiple of the site's
   */
  public record Structure(String name, int kind, int section, double value, double amplification) {}

  /** A route, and the toll or user cost of each day for which it is closed. */
  public record Route(String name, Link link, double dailyCost) {}

  /** Returns the number of posterior draws, which is 1 where every fragility is fixed. */
  public int draws() {
    return kinds.stream().mapToInt(kind -> kind.fragility().size()).max().orElse(1);
  }

  /** Returns the number of leaves of the event tree. */
  public double outcomes() {
    return structures.stream()
        .mapToDouble(s -> kindOf(s).losses().size())
        .reduce(1, (a, b) -> a * b);
  }

  Kind kindOf(Structure structure) {
    return kinds.get(structure.kind());
  }

  /** Returns P(rank) as [structure][rank]. Like structures get the same array. */
  double[][] rankShares(int draw, double intensity) {
    double[][] shares = new double[structures.size()][];
    int[] latest = new int[kinds.size()];
    Arrays.fill(latest, -1);
    for (int i = 0; i < shares.length; i++) {
      Structure structure = structures.get(i);
      int like = latest[structure.kind()];
      shares[i] =
          like >= 0 && structures.get(like).amplification() == structure.amplification()
              ? shares[like]
              : kindOf(structure).draw(draw).shares(intensity * structure.amplification());
      latest[structure.kind()] = i;
    }
    return shares;
  }

  /** Returns the site intensities at which a fixed curve has a corner. */
  double[] corners() {
    return structures.stream()
        .filter(structure -> kindOf(structure).fragility().size() == 1)
        .flatMapToDouble(
            s -> Arrays.stream(kindOf(s).draw(0).corners()).map(x -> x / s.amplification()))
        .distinct()
        .toArray();
  }
}
