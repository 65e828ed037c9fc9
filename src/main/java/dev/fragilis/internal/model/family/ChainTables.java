package dev.fragilis.internal.model.family;

import dev.fragilis.internal.math.markov.LevelMoments;
import dev.fragilis.internal.math.markov.MomentMatching;
import dev.fragilis.internal.math.markov.SequentialRates;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.model.Appendix;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of a deterioration run: the yearly matrix, the forecast, and the moment matching. */
final class ChainTables {
  private final List<String> states;
  private final boolean grouped;
  private final List<LevelMoments> moments;
  private final double[] ages;
  private @Nullable YearlyChain matched;

  /**
   * Prepares the tables.
   *
   * @param grouped whether tau follows the rates; the tables are then for a group not yet observed
   * @param ages those at which to forecast
   */
  ChainTables(List<String> states, boolean grouped, List<LevelMoments> moments, double[] ages) {
    this.states = states;
    this.grouped = grouped;
    this.moments = moments;
    this.ages = ages;
  }

  /** Returns the tables for the parameters' values in each draw, or at one estimate. */
  List<Appendix> of(double[][] values) {
    int last = states.size() - 1;
    double[][] rates = new double[values.length][];
    for (int draw = 0; draw < rates.length; draw++) {
      double factor = grouped ? Math.exp(values[draw][last] * Curve.newEffect(draw)) : 1;
      rates[draw] = Arrays.stream(values[draw], 0, last).map(rate -> rate * factor).toArray();
    }
    List<Appendix> tables = new ArrayList<>();
    tables.add(
        new Appendix("transition.csv", "", steps(rates, "from", states, k -> k, k -> 1, "to")));
    List<String> labels = Arrays.stream(ages).mapToObj(Decimals::exact).toList();
    tables.add(
        new Appendix(
            "condition.csv", "", steps(rates, "age", labels, k -> 0, k -> ages[k], "state")));
    Table.Builder leaving =
        Table.builder("leaving")
            .texts("state", states.subList(0, last))
            .numbers(
                "mean_years",
                byState(
                    k ->
                        Statistics.mean(
                            Arrays.stream(rates).mapToDouble(draw -> 1 / draw[k]).toArray())))
            .numbers(
                "leaves_in_a_year",
                byState(k -> 1 - Statistics.mean(probabilities(rates, k, k, 1))));
    if (MomentMatching.canFit(moments, states.size())) {
      YearlyChain chain = matched();
      leaving.numbers("by_moment_matching", byState(k -> chain.probability(k, k + 1)));
      tables.add(new Appendix("moments.csv", "", momentTable(chain)));
    }
    tables.add(
        new Appendix(
            "leaving.csv",
            "How long each state lasts, and the probability of leaving it within a year",
            leaving.build()));
    return tables;
  }

  private synchronized YearlyChain matched() {
    if (matched == null) {
      matched = MomentMatching.fit(moments, states.size());
    }
    return matched;
  }

  private double[] byState(IntToDoubleFunction figure) {
    return IntStream.range(0, states.size() - 1).mapToDouble(figure).toArray();
  }

  /** For each label, the probability of each state after that label's time from its start. */
  private Table steps(
      double[][] rates,
      String heading,
      List<String> labels,
      IntUnaryOperator start,
      IntToDoubleFunction time,
      String outcome) {
    int size = states.size();
    int rows = labels.size() * size;
    double[][] figures = new double[3][rows];
    for (int row = 0; row < rows; row++) {
      double[] draws =
          probabilities(
              rates, start.applyAsInt(row / size), row % size, time.applyAsDouble(row / size));
      double[] ends =
          draws.length > 1
              ? Statistics.quantiles(draws, 0.05, 0.95)
              : new double[] {Double.NaN, Double.NaN};
      figures[0][row] = Statistics.mean(draws);
      figures[1][row] = ends[0];
      figures[2][row] = ends[1];
    }
    return Table.builder(heading)
        .texts(heading, IntStream.range(0, rows).mapToObj(row -> labels.get(row / size)).toList())
        .texts(outcome, IntStream.range(0, rows).mapToObj(row -> states.get(row % size)).toList())
        .numbers("mean", figures[0])
        .numbers("q5", figures[1])
        .numbers("q95", figures[2])
        .build();
  }

  private static double[] probabilities(double[][] rates, int from, int to, double time) {
    return Arrays.stream(rates)
        .mapToDouble(draw -> Math.exp(SequentialRates.logProbability(draw, from, to, time)))
        .toArray();
  }

  private Table momentTable(YearlyChain chain) {
    double[][] shares = chain.byAge(moments.get(moments.size() - 1).age());
    List<LevelMoments> fitted =
        moments.stream().map(seen -> LevelMoments.of(seen.age(), shares[seen.age()])).toList();
    return Table.builder("moments")
        .numbers("age", moments.stream().mapToDouble(LevelMoments::age).toArray())
        .numbers("count", moments.stream().mapToDouble(LevelMoments::weight).toArray())
        .numbers("mean", moments.stream().mapToDouble(LevelMoments::mean).toArray())
        .numbers("variance", moments.stream().mapToDouble(LevelMoments::variance).toArray())
        .numbers("matched_mean", fitted.stream().mapToDouble(LevelMoments::mean).toArray())
        .numbers("matched_variance", fitted.stream().mapToDouble(LevelMoments::variance).toArray())
        .build();
  }
}
