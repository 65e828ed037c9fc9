package dev.fragilis.internal.risk.retrofit;

import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.math.Kernels;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The present value of a bridge's earthquake losses, for each year in which it might be
 * retrofitted. Draws run innermost in every array, so that the loops over them vectorise.
 */
final class LifeCycle {
  /** Beyond so many bridges times draws, vector kernels repay the time to compile them. */
  private static final double LARGE = 1e5;

  private final boolean large;
  private final Costing costing;
  private final Deterioration deterioration;
  private final int draws;
  private final double[][][] levelShares;
  private final Map<Recurrence, double[]> eventsByYear = new HashMap<>();

  LifeCycle(List<Bridge> bridges, Deterioration deterioration, Costing costing, int draws) {
    this.costing = costing;
    this.deterioration = deterioration;
    this.draws = draws;
    large = draws > 1 && (double) bridges.size() * draws > LARGE;
    int oldest = bridges.stream().mapToInt(Bridge::age).max().orElse(0) + costing.years();
    levelShares = deterioration.shares(oldest, draws);
    for (Bridge bridge : bridges) {
      for (HazardSource source : bridge.site().sources()) {
        eventsByYear.computeIfAbsent(
            source.recurrence(),
            key ->
                IntStream.rangeClosed(1, costing.years()).mapToDouble(key::eventsInYear).toArray());
      }
    }
  }

  YearlyDamage damageAt(SiteHazard site) {
    return new YearlyDamage(
        site,
        eventsByYear,
        deterioration.capacity(),
        costing.years(),
        draws,
        large ? Kernels.vectorised() : Kernels.plain());
  }

  /**
   * Returns the losses, before the social multiplier, as [year of the retrofit][draw]. Years count
   * from 0, and one more row, the last, is for no retrofit.
   *
   * @param ageing false to hold the bridge at the best level throughout
   */
  double[][] losses(Bridge bridge, YearlyDamage damage, boolean ageing) {
    int years = costing.years();
    double[][] losses = new double[years + 1][draws];
    for (Bridge.Element element : bridge.elements()) {
      Exposure before = new Exposure(element.before(), damage, ageing);
      Exposure after = new Exposure(element.after(), damage, ageing);
      Period[] remaining = remaining(after, bridge.age());
      Period past = new Period(draws);
      for (int year = 0; year <= years; year++) {
        add(losses[year], past, remaining[year]);
        if (year < years) {
          past.append(before.probability(year, bridge.age() + year), before.cost(year), once());
        }
      }
    }
    return losses;
  }

  /** The period from each year to the end, for an element that is retrofitted in that year. */
  private Period[] remaining(Exposure after, int age) {
    int years = costing.years();
    Period[] remaining = new Period[years + 1];
    remaining[years] = new Period(draws);
    for (int start = years - 1; start >= 0; start--) {
      if (deterioration.reset()) {
        remaining[start] = new Period(draws);
        for (int year = start; year < years; year++) {
          remaining[start].append(after.probability(year, year - start), after.cost(year), once());
        }
      } else {
        remaining[start] =
            remaining[start + 1].precededBy(
                after.probability(start, age + start), after.cost(start), once());
      }
    }
    return remaining;
  }

  private boolean once() {
    return costing.formula() == Costing.Formula.EQ5;
  }

  private static void add(double[] losses, Period before, Period after) {
    for (int draw = 0; draw < losses.length; draw++) {
      losses[draw] +=
          before.cost[draw] * after.spared[draw] + after.cost[draw] * before.spared[draw];
    }
  }

  /** One phase of an element, year by year. */
  private final class Exposure {
    private final double[][][] byLevel;
    private final double loss;
    private final boolean ageing;
    private final double[] buffer = new double[draws];

    Exposure(Bridge.@Nullable Phase phase, YearlyDamage damage, boolean ageing) {
      byLevel = phase == null ? new double[0][][] : damage.of(phase.fragility());
      loss = phase == null ? 0 : phase.loss();
      this.ageing = ageing;
    }

    double cost(int year) {
      return loss * costing.discount(year);
    }

    /** The probability of damage in a year, valid until the next call. */
    double[] probability(int year, int age) {
      if (!ageing && byLevel.length > 0) {
        return byLevel[0][year];
      }
      Arrays.fill(buffer, 0);
      for (int level = 0; level < byLevel.length; level++) {
        double[] share = levelShares[age][level];
        double[] damage = byLevel[level][year];
        for (int draw = 0; draw < buffer.length; draw++) {
          buffer[draw] += share[draw] * damage[draw];
        }
      }
      return buffer;
    }
  }

  /**
   * A run of years: its expected cost, and the probability that it spares the element. Where every
   * year's damage is paid for, the latter stays 1.
   */
  private static final class Period {
    final double[] cost;
    final double[] spared;

    Period(int draws) {
      cost = new double[draws];
      spared = new double[draws];
      Arrays.fill(spared, 1);
    }

    void append(double[] probability, double loss, boolean once) {
      double ends = once ? 1 : 0;
      for (int draw = 0; draw < cost.length; draw++) {
        cost[draw] += spared[draw] * probability[draw] * loss;
        spared[draw] *= 1 - ends * probability[draw];
      }
    }

    Period precededBy(double[] probability, double loss, boolean once) {
      Period longer = new Period(cost.length);
      longer.append(probability, loss, once);
      for (int draw = 0; draw < cost.length; draw++) {
        longer.cost[draw] += longer.spared[draw] * cost[draw];
        longer.spared[draw] *= spared[draw];
      }
      return longer;
    }
  }
}
