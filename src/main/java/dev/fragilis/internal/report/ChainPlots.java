package dev.fragilis.internal.report;

import dev.fragilis.internal.diagnostics.Convergence;
import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Plots that show how well chains sampled the given variables. */
public final class ChainPlots {
  static final int MOST_CHAINS = 16;

  /** About half a panel's width in pixels: more would only be drawn over itself. */
  private static final int TRACE_SLICES = 150;

  private static final int RANK_BINS = 20;
  private static final int MOST_LAGS = 30;
  private static final int MOST_POINTS = 600;

  private ChainPlots() {}

  public static Figure trace(Draws draws, List<String> variables) {
    return byVariable(
        "trace",
        "Traces",
        variables,
        name -> {
          double[][] chains = draws.chains(name);
          List<Mark> marks =
              byChain(chains.length, c -> envelope(chains[c]).size(0.8).opacity(0.8));
          return Panel.of(
              Axis.integer("Iteration").from(0), Densities.axisFor("", draws.column(name)), marks);
        });
  }

  public static Figure rank(Draws draws, List<String> variables) {
    int length = draws.drawsPerChain();
    int bins = Math.max(1, Math.min(RANK_BINS, length / 3));
    double[] edges = IntStream.rangeClosed(0, bins).mapToDouble(i -> (double) i / bins).toArray();
    BinomialDistribution even = BinomialDistribution.of(length, 1.0 / bins);
    double low = even.inverseCumulativeProbability(0.005);
    double high = even.inverseCumulativeProbability(0.995);
    Mark expected =
        Mark.band(new double[] {0, 1}, new double[] {low, low}, new double[] {high, high})
            .ink(Ink.GREY)
            .label("99% range of independent draws");
    return byVariable(
        "rank",
        "Ranks by chain",
        variables,
        name -> {
          double[] ranks = Ranks.of(draws.column(name));
          List<Mark> marks = new ArrayList<>(List.of(expected));
          marks.addAll(
              byChain(
                  draws.chainCount(),
                  c -> {
                    double[] counts = new double[bins + 1];
                    for (int i = c * length; i < (c + 1) * length; i++) {
                      counts[(int) ((ranks[i] - 0.5) * bins / ranks.length)]++;
                    }
                    counts[bins] = counts[bins - 1];
                    return Mark.steps(edges, counts).size(1.2);
                  }));
          return Panel.of(
              Axis.probability("Rank among all draws"), Axis.integer("Draws").from(0), marks);
        });
  }

  public static Figure autocorrelation(Draws draws, List<String> variables) {
    int lags = Math.min(MOST_LAGS + 1, draws.drawsPerChain());
    return byVariable(
        "autocorrelation",
        "Autocorrelation",
        variables,
        name -> {
          double[][] chains = draws.chains(name);
          List<Mark> marks =
              byChain(
                  chains.length,
                  c ->
                      Mark.line(Mark.positions(lags), Convergence.autocorrelations(chains[c], lags))
                          .size(1.2));
          return Panel.of(Axis.integer("Lag"), Axis.linear("Correlation"), marks)
              .with(Mark.horizontal(0));
        });
  }

  /** Returns each pair of two or more columns, with the divergent draws marked. */
  public static Figure pairs(Draws draws, List<String> names) {
    int[] usual =
        evenly(
            IntStream.range(0, draws.size()).toArray(),
            names.size() == 2 ? 3 * MOST_POINTS : MOST_POINTS);
    int[] divergent =
        evenly(
            IntStream.range(0, draws.has(Draws.DIVERGENT) ? draws.size() : 0)
                .filter(i -> draws.value(Draws.DIVERGENT, i) > 0)
                .toArray(),
            MOST_POINTS / 2);
    List<Panel> panels = new ArrayList<>();
    for (int row = 1; row < names.size(); row++) {
      for (int column = 0; column < names.size() - 1; column++) {
        String x = names.get(column);
        String y = names.get(row);
        Panel panel =
            Panel.of(
                Densities.axisFor(row == names.size() - 1 ? x : "", draws.column(x)),
                Densities.axisFor(column == 0 ? y : "", draws.column(y)),
                points(draws, x, y, usual).size(3).opacity(0.4));
        if (divergent.length > 0) {
          panel =
              panel.with(
                  points(draws, x, y, divergent)
                      .ink(Ink.RED)
                      .symbol(Symbol.CROSS)
                      .size(5)
                      .opacity(1)
                      .label("Divergent"));
        }
        panels.add(column < row ? panel : Panel.BLANK);
      }
    }
    return Figure.grid("pairs", "Pairs of variables", names.size() - 1, panels)
        .withAspect(names.size() == 2 ? 0.52 : 0.8);
  }

  /** Returns, for each chain, the spread of the energy beside that of its changes. */
  public static Figure energy(Draws draws) {
    List<Panel> panels = new ArrayList<>();
    double[][] chains = draws.chains(Draws.ENERGY);
    for (int c = 0; c < Math.min(chains.length, MOST_CHAINS); c++) {
      double[] energy = chains[c];
      double mean = Statistics.mean(energy);
      double[] centred = Arrays.stream(energy).map(value -> value - mean).toArray();
      double[] changes =
          IntStream.range(1, energy.length).mapToDouble(i -> energy[i] - energy[i - 1]).toArray();
      double[] ends = Densities.bulk(Statistics.pool(centred, changes), 0.002);
      double[] x = Densities.grid(ends[0], ends[1]);
      List<Mark> marks =
          Densities.filled(x, Densities.estimate(centred, x), Ink.BLUE, "Energy less its mean");
      panels.add(
          Panel.of(Axis.linear("Energy"), Axis.density(""), marks)
              .with(
                  Mark.line(x, Densities.estimate(changes, x))
                      .ink(Ink.ORANGE)
                      .dashed()
                      .label("Change from one draw to the next"))
              .titled("Chain " + (c + 1) + ": " + Decimals.fixed(Convergence.ebfmi(energy), 2)));
    }
    return Figure.grid("energy", "Energy, and each chain's E-BFMI", 4, panels)
        .withAspect(panels.size() > 2 ? 0.9 : 0.4);
  }

  private static Figure byVariable(
      String file, String title, List<String> variables, Function<String, Panel> panel) {
    List<Panel> panels = variables.stream().map(name -> panel.apply(name).titled(name)).toList();
    return Figure.grid(file, title, panels)
        .withAspect(variables.size() == 1 ? 0.3 : variables.size() == 3 ? 0.8 : 0.55);
  }

  private static List<Mark> byChain(int chains, IntFunction<Mark> mark) {
    return IntStream.range(0, Math.min(chains, MOST_CHAINS))
        .mapToObj(c -> mark.apply(c).ink(Ink.series(c)).label("Chain " + (c + 1)))
        .toList();
  }

  /** Keeps the lowest and highest draw of each slice of a chain, so that no excursion is lost. */
  private static Mark envelope(double[] chain) {
    int slice = (chain.length + TRACE_SLICES - 1) / TRACE_SLICES;
    IntStream.Builder kept = IntStream.builder();
    for (int start = 0; start < chain.length; start += slice) {
      int lowest = start;
      int highest = start;
      for (int i = start; i < Math.min(chain.length, start + slice); i++) {
        lowest = chain[i] < chain[lowest] ? i : lowest;
        highest = chain[i] > chain[highest] ? i : highest;
      }
      kept.add(Math.min(lowest, highest)).add(Math.max(lowest, highest));
    }
    int[] indices = kept.build().distinct().toArray();
    return Mark.line(
        Arrays.stream(indices).mapToDouble(i -> i + 1).toArray(),
        Arrays.stream(indices).mapToDouble(i -> chain[i]).toArray());
  }

  private static Mark points(Draws draws, String x, String y, int[] which) {
    return Mark.points(
        Arrays.stream(which).mapToDouble(i -> draws.value(x, i)).toArray(),
        Arrays.stream(which).mapToDouble(i -> draws.value(y, i)).toArray());
  }

  private static int[] evenly(int[] all, int most) {
    return all.length <= most
        ? all
        : IntStream.range(0, most).map(i -> all[(int) ((long) i * all.length / most)]).toArray();
  }
}
