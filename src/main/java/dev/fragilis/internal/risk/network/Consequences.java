package dev.fragilis.internal.risk.network;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the ranks of a network's structures cost: for one outcome, and on average. */
public final class Consequences {
  private final Network network;
  private final double[][] repair;
  private final double[][] days;
  private final int[] sectionOf;
  private final double[] durations;
  private final int[][] repeated;

  /**
   * Expected losses, at an intensity or a year.
   *
   * @param repairs the repair loss of each structure
   * @param daysClosed the days for which each route is closed
   * @param closed the probability, or the rate, of each route being closed at all
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Expected(double[] repairs, double[] daysClosed, double[] closed, double function) {
    public double repair() {
      return Arrays.stream(repairs).sum();
    }

    public double total() {
      return repair() + function;
    }

    Expected plus(Expected other, double weight) {
      return new Expected(
          plus(repairs, other.repairs, weight),
          plus(daysClosed, other.daysClosed, weight),
          plus(closed, other.closed, weight),
          function + weight * other.function);
    }

    private static double[] plus(double[] sum, double[] values, double weight) {
      double[] result = new double[sum.length];
      Arrays.setAll(result, i -> sum[i] + weight * values[i]);
      return result;
    }
  }

  public Consequences(Network network) {
    this.network = network;
    List<Network.Structure> structures = network.structures();
    repair = new double[structures.size()][];
    days = new double[structures.size()][];
    for (int i = 0; i < repair.length; i++) {
      Network.Structure structure = structures.get(i);
      Network.Kind kind = network.kindOf(structure);
      repair[i] = kind.losses().stream().mapToDouble(loss -> loss * structure.value()).toArray();
      days[i] = kind.days().stream().mapToDouble(Double::doubleValue).toArray();
    }
    sectionOf = structures.stream().mapToInt(Network.Structure::section).toArray();
    durations = Arrays.stream(days).flatMapToDouble(Arrays::stream).sorted().distinct().toArray();
    repeated =
        network.routes().stream().map(route -> repeatedIn(route.link())).toArray(int[][]::new);
  }

  /** Returns the sections that a link names more than once. */
  public static int[] repeatedIn(Link link) {
    Set<Integer> seen = new HashSet<>();
    return link.sections().filter(section -> !seen.add(section)).distinct().toArray();
  }

  /** Returns the exact expected losses at an intensity, under one draw. */
  public Expected expected(int draw, double intensity) {
    return expected(network.rankShares(draw, intensity));
  }

  /** The mean of a closure is the integral, over days, of the probability that it lasts longer. */
  Expected expected(double[][] shares) {
    double[] repairs = new double[repair.length];
    for (int i = 0; i < repair.length; i++) {
      for (int rank = 0; rank < shares[i].length; rank++) {
        repairs[i] += shares[i][rank] * repair[i][rank];
      }
    }
    double[] daysClosed = new double[repeated.length];
    double[] closed = new double[repeated.length];
    double function = 0;
    for (int step = 0; step + 1 < durations.length; step++) {
      double[] sectionClosed = closedBeyond(durations[step], shares);
      for (int r = 0; r < repeated.length; r++) {
        Network.Route route = network.routes().get(r);
        double probability = conditioned(route.link(), sectionClosed, repeated[r], 0);
        double added = probability * (durations[step + 1] - durations[step]);
        closed[r] = Math.max(closed[r], probability);
        daysClosed[r] += added;
        function += added * route.dailyCost();
      }
    }
    return new Expected(repairs, daysClosed, closed, function);
  }

  Expected nothing() {
    return new Expected(
        new double[repair.length], new double[repeated.length], new double[repeated.length], 0);
  }

  private double[] closedBeyond(double duration, double[][] shares) {
    double[] closed = new double[network.sections().size()];
    for (int i = 0; i < shares.length; i++) {
      double longer = 0;
      for (int rank = 0; rank < shares[i].length; rank++) {
        longer += days[i][rank] > duration ? shares[i][rank] : 0;
      }
      closed[sectionOf[i]] += (1 - closed[sectionOf[i]]) * longer;
    }
    return closed;
  }

  /** A section that a route passes twice is not independent of itself, so branch on it first. */
  private static double conditioned(Link link, double[] closed, int[] repeated, int next) {
    if (next == repeated.length) {
      return link.probabilityClosed(closed);
    }
    int section = repeated[next];
    double probability = closed[section];
    closed[section] = 1;
    double ifClosed = conditioned(link, closed, repeated, next + 1);
    closed[section] = 0;
    double ifOpen = conditioned(link, closed, repeated, next + 1);
    closed[section] = probability;
    return probability * ifClosed + (1 - probability) * ifOpen;
  }

  /** Returns the repair loss and loss of function of one outcome, together. */
  double loss(int[] ranks) {
    double loss = 0;
    for (int i = 0; i < ranks.length; i++) {
      loss += repair[i][ranks[i]];
    }
    double[] sectionDays = sectionDays(ranks);
    for (Network.Route route : network.routes()) {
      loss += route.dailyCost() * route.link().daysClosed(sectionDays);
    }
    return loss;
  }

  /** Adds an outcome's loss of function, times a weight, to the structures that set it. */
  void blame(int[] ranks, double weight, double[] blamed) {
    double[] sectionDays = sectionDays(ranks);
    double[] bySection = new double[sectionDays.length];
    for (Network.Route route : network.routes()) {
      double loss = route.dailyCost() * route.link().daysClosed(sectionDays);
      if (loss > 0) {
        route.link().blame(loss * weight, sectionDays, bySection);
      }
    }
    int[] slowest = new int[sectionDays.length];
    for (int i = 0; i < ranks.length; i++) {
      slowest[sectionOf[i]] += days[i][ranks[i]] == sectionDays[sectionOf[i]] ? 1 : 0;
    }
    for (int i = 0; i < ranks.length; i++) {
      if (days[i][ranks[i]] == sectionDays[sectionOf[i]]) {
        blamed[i] += bySection[sectionOf[i]] / slowest[sectionOf[i]];
      }
    }
  }

  private double[] sectionDays(int[] ranks) {
    double[] longest = new double[network.sections().size()];
    for (int i = 0; i < ranks.length; i++) {
      longest[sectionOf[i]] = Math.max(longest[sectionOf[i]], days[i][ranks[i]]);
    }
    return longest;
  }
}
