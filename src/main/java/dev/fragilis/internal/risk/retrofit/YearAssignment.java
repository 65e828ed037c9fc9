package dev.fragilis.internal.risk.retrofit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The assignment of bridges to years of limited count, solved exactly by shortest augmenting paths.
 *
 * <p>Each year has a price. A new bridge enters by the cheapest chain of moves that ends in a year
 * with room, or in no retrofit. The search runs over the years, not over bridges or slots, which is
 * why thousands of bridges take a moment where a general solver takes minutes.
 */
final class YearAssignment {
  private final double[][] dlcc;
  private final int[] counts;
  private final int never;
  private final double[] prices;
  private final List<List<Integer>> members = new ArrayList<>();
  private final int[] assigned;

  YearAssignment(double[][] dlcc, int[] counts) {
    this.dlcc = dlcc;
    this.counts = counts;
    never = counts.length;
    prices = new double[never + 1];
    assigned = new int[dlcc.length];
    for (int year = 0; year <= never; year++) {
      members.add(new ArrayList<>());
    }
  }

  /** Returns the index of each bridge's year, or {@link Schedule#NEVER}. */
  int[] solve() {
    for (int bridge = 0; bridge < dlcc.length; bridge++) {
      insert(bridge);
    }
    return Arrays.stream(assigned).map(year -> year == never ? Schedule.NEVER : year).toArray();
  }

  private void insert(int newcomer) {
    double[] distance = new double[never + 1];
    Arrays.setAll(distance, year -> -profit(newcomer, year));
    int[] entering = new int[never + 1];
    Arrays.fill(entering, newcomer);
    boolean[] settled = new boolean[never + 1];
    int year = nearest(distance, settled);
    while (year != never && members.get(year).size() >= counts[year]) {
      settled[year] = true;
      for (int member : members.get(year)) {
        double leaving = distance[year] + profit(member, year);
        for (int next = 0; next <= never; next++) {
          if (!settled[next] && leaving - profit(member, next) < distance[next]) {
            distance[next] = leaving - profit(member, next);
            entering[next] = member;
          }
        }
      }
      year = nearest(distance, settled);
    }
    for (int full = 0; full < never; full++) {
      prices[full] += settled[full] ? distance[year] - distance[full] : 0;
    }
    shift(newcomer, year, entering);
  }

  private void shift(int newcomer, int end, int[] entering) {
    int year = end;
    while (entering[year] != newcomer) {
      int moved = entering[year];
      int left = assigned[moved];
      members.get(left).remove(Integer.valueOf(moved));
      place(moved, year);
      year = left;
    }
    place(newcomer, year);
  }

  private void place(int bridge, int year) {
    members.get(year).add(bridge);
    assigned[bridge] = year;
  }

  private double profit(int bridge, int year) {
    return year == never ? 0 : dlcc[bridge][year] - prices[year];
  }

  /** A tie goes to no retrofit, so that one which gains nothing is not scheduled. */
  private int nearest(double[] distance, boolean[] settled) {
    int nearest = never;
    for (int year = 0; year < never; year++) {
      if (!settled[year] && distance[year] < distance[nearest]) {
        nearest = year;
      }
    }
    return nearest;
  }
}
