package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.risk.Estimate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Bridges appraised over the draws of their posteriors. Only summaries are kept, and the draws of
 * year 1, so memory grows with bridges times (years + draws) and not with their product.
 */
public final class Portfolio {
  /** The bridges of one task, which share the integrals of a site and a fragility. */
  private static final int BLOCK = 50;

  private final List<Bridge> bridges;
  private final Costing costing;
  private final int draws;
  private final LifeCycle lifeCycle;
  private final Appraisal[] appraisals;
  private final double[][] firstYear;

  /**
   * Where a bridge stands among all, if it were retrofitted in year 1.
   *
   * @param first the probability that its DLCC is the largest, ties being shared
   * @param rank its place by DLCC, from 1
   */
  public record Standing(double first, Estimate rank) {}

  /** Appraises the bridges. Each list of draws must hold one value, or as many as the longest. */
  public Portfolio(
      List<Bridge> bridges,
      Deterioration deterioration,
      Costing costing,
      int threads,
      Progress progress) {
    this.bridges = List.copyOf(bridges);
    this.costing = costing;
    draws =
        bridges.stream()
            .flatMap(bridge -> bridge.elements().stream())
            .flatMap(element -> Stream.of(element.before(), element.after()))
            .filter(Objects::nonNull)
            .mapToInt(phase -> phase.fragility().size())
            .reduce(deterioration.chains().size(), Math::max);
    lifeCycle = new LifeCycle(bridges, deterioration, costing, draws);
    appraisals = new Appraisal[bridges.size()];
    firstYear = new double[bridges.size()][];
    List<List<Integer>> blocks = blocks(IntStream.range(0, bridges.size()));
    Parallel.map(blocks.size(), threads, block -> appraise(blocks.get(block), progress));
  }

  public int draws() {
    return draws;
  }

  /** Returns an appraisal for each bridge, in the order given. */
  public List<Appraisal> appraisals() {
    return List.of(appraisals);
  }

  /** Returns the standing of each bridge. */
  public List<Standing> standings() {
    double[] first = new double[bridges.size()];
    double[][] ranks = new double[bridges.size()][draws];
    double[] sorted = new double[bridges.size()];
    for (int d = 0; d < draws; d++) {
      int draw = d;
      Arrays.setAll(sorted, bridge -> firstYear[bridge][draw]);
      Arrays.sort(sorted);
      double best = sorted[sorted.length - 1];
      long tied = Arrays.stream(sorted).filter(value -> value == best).count();
      for (int bridge = 0; bridge < first.length; bridge++) {
        double own = firstYear[bridge][draw];
        first[bridge] += own == best ? 1.0 / tied : 0;
        // Searching just above the value steps over its ties.
        int found = Arrays.binarySearch(sorted, Math.nextUp(own));
        ranks[bridge][draw] = 1 + sorted.length - (found < 0 ? -found - 1 : found);
      }
    }
    return IntStream.range(0, first.length)
        .mapToObj(bridge -> new Standing(first[bridge] / draws, Estimate.of(ranks[bridge])))
        .toList();
  }

  /** Returns the expected DLCC as [bridge][year], under a multiplier and with or without ageing. */
  public double[][] expected(double socialMultiplier, boolean deterioration) {
    return Arrays.stream(appraisals)
        .map(
            a ->
                a.years().stream()
                    .mapToDouble(y -> y.dlccWith(socialMultiplier, deterioration))
                    .toArray())
        .toArray(double[][]::new);
  }

  /** Returns the total DLCC of each schedule, summed within each draw. */
  public List<Estimate> totals(List<Schedule> schedules, int threads) {
    List<List<Integer>> blocks =
        blocks(
            IntStream.range(0, bridges.size())
                .filter(bridge -> schedules.stream().anyMatch(one -> one.includes(bridge))));
    List<double[][]> sums =
        Parallel.map(blocks.size(), threads, block -> sums(blocks.get(block), schedules));
    return IntStream.range(0, schedules.size())
        .mapToObj(
            s -> Estimate.of(draws, draw -> sums.stream().mapToDouble(sum -> sum[s][draw]).sum()))
        .toList();
  }

  private List<List<Integer>> blocks(IntStream chosen) {
    Map<SiteHazard, List<Integer>> bySite =
        chosen
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> bridges.get(i).site(), LinkedHashMap::new, Collectors.toList()));
    List<List<Integer>> blocks = new ArrayList<>();
    for (List<Integer> atSite : bySite.values()) {
      for (int from = 0; from < atSite.size(); from += BLOCK) {
        blocks.add(atSite.subList(from, Math.min(atSite.size(), from + BLOCK)));
      }
    }
    return blocks;
  }

  private int appraise(List<Integer> block, Progress progress) {
    YearlyDamage damage = lifeCycle.damageAt(bridges.get(block.get(0)).site());
    for (int index : block) {
      Bridge bridge = bridges.get(index);
      double[][] losses = lifeCycle.losses(bridge, damage, true);
      double[] means = means(losses);
      double[] asBuilt = means(lifeCycle.losses(bridge, damage, false));
      int never = costing.years();
      List<Appraisal.Year> years = new ArrayList<>();
      for (int year = 0; year < never; year++) {
        double[] dlcc = dlcc(bridge, losses, year);
        years.add(
            new Appraisal.Year(
                Estimate.of(dlcc),
                positiveShare(dlcc),
                bridge.retrofitCost() * costing.discount(year),
                means[never] - means[year],
                asBuilt[never] - asBuilt[year]));
      }
      firstYear[index] = dlcc(bridge, losses, 0);
      appraisals[index] = new Appraisal(bridge, costing.socialMultiplier() * means[never], years);
      progress.advance(1);
    }
    return block.size();
  }

  private double[][] sums(List<Integer> block, List<Schedule> schedules) {
    YearlyDamage damage = lifeCycle.damageAt(bridges.get(block.get(0)).site());
    double[][] sums = new double[schedules.size()][draws];
    for (int index : block) {
      double[][] losses = lifeCycle.losses(bridges.get(index), damage, true);
      for (int s = 0; s < sums.length; s++) {
        if (schedules.get(s).includes(index)) {
          double[] sum = sums[s];
          double[] dlcc = dlcc(bridges.get(index), losses, schedules.get(s).year(index) - 1);
          Arrays.setAll(sum, draw -> sum[draw] + dlcc[draw]);
        }
      }
    }
    return sums;
  }

  private double[] dlcc(Bridge bridge, double[][] losses, int year) {
    double cost = bridge.retrofitCost() * costing.discount(year);
    double multiplier = costing.socialMultiplier();
    double[] without = losses[costing.years()];
    double[] dlcc = new double[draws];
    for (int draw = 0; draw < draws; draw++) {
      dlcc[draw] = multiplier * (without[draw] - losses[year][draw]) - cost;
    }
    return dlcc;
  }

  private static double positiveShare(double[] values) {
    int positive = 0;
    for (double value : values) {
      positive += value > 0 ? 1 : 0;
    }
    return (double) positive / values.length;
  }

  private static double[] means(double[][] rows) {
    double[] means = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      double sum = 0;
      for (double value : rows[row]) {
        sum += value;
      }
      means[row] = sum / rows[row].length;
    }
    return means;
  }
}
