package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.risk.transition.DamageHistory;
import dev.fragilis.internal.risk.transition.FirstPassage;
import dev.fragilis.internal.risk.transition.ResponseEnsemble;
import dev.fragilis.internal.study.risk.Bands;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The course of damage in one indicator of one case, over the draws of its thresholds. */
final class Course {
  final String name;
  final String direction;
  final String component;
  final String indicator;
  final double[] times;

  /** The response's standard deviation, its rate's and its bandwidth, as [time][figure]. */
  final double[][] statistics;

  /** P(threshold passed) as [threshold][time]: by the study's formula, and by counting. */
  final double[][] passed;

  final double[][] counted;
  final int histories;
  private final int chain;
  private final DamageChain firstDraw;
  private final List<DamageHistory> draws;

  private Course(
      String name,
      Direction direction,
      int chain,
      double[] times,
      IntFunction<double[][]> passage,
      List<DamageHistory> draws) {
    Indicator own = direction.indicators().get(chain);
    ResponseEnsemble response = own.response();
    int[] points = points(times, response);
    this.name = name;
    this.direction = direction.name();
    this.chain = chain;
    this.times = times;
    this.draws = draws;
    component = own.component();
    indicator = own.name();
    histories = response.histories();
    statistics =
        Arrays.stream(points)
            .mapToObj(
                i ->
                    i < response.points()
                        ? new double[] {response.sd(i), response.rateSd(i), response.bandwidth(i)}
                        : new double[3])
            .toArray(double[][]::new);
    passed = mean(passage, draws.size());
    counted = mean(own.passage(response::counted, points), draws.size());
    firstDraw = new DamageChain(passed);
  }

  /** Runs the chains of a direction together, in intervals of so many seconds. */
  static List<Course> of(String name, Direction direction, FirstPassage formula, double interval) {
    int intervals = (int) Math.ceil(direction.duration() / interval - 1e-9);
    double[] times =
        IntStream.rangeClosed(0, intervals)
            .mapToDouble(i -> Math.round(i * interval * 1e6) / 1e6)
            .toArray();
    List<IntFunction<double[][]>> passages =
        direction.indicators().stream()
            .map(
                one ->
                    one.passage(
                        threshold -> formula.probability(one.response(), threshold),
                        points(times, one.response())))
            .toList();
    List<DamageHistory> draws =
        IntStream.range(0, direction.draws())
            .mapToObj(
                draw ->
                    new DamageHistory(
                        passages.stream().map(p -> new DamageChain(p.apply(draw))).toList(),
                        direction.influences()))
            .toList();
    return IntStream.range(0, passages.size())
        .mapToObj(i -> new Course(name, direction, i, times, passages.get(i), draws))
        .toList();
  }

  private static int[] points(double[] times, ResponseEnsemble response) {
    return Arrays.stream(times)
        .mapToInt(time -> (int) Math.round(time / response.step()))
        .toArray();
  }

  private static double[][] mean(IntFunction<double[][]> passage, int draws) {
    double[][] mean = new double[DamageChain.MOVES][passage.apply(0)[0].length];
    for (int draw = 0; draw < draws; draw++) {
      double[][] one = passage.apply(draw);
      for (int k = 0; k < mean.length; k++) {
        for (int t = 0; t < mean[k].length; t++) {
          mean[k][t] += one[k][t] / draws;
        }
      }
    }
    return mean;
  }

  /** Returns the index of the last time. */
  int end() {
    return times.length - 1;
  }

  boolean uncertain() {
    return draws.size() > 1;
  }

  Estimate state(int time, int state) {
    return Estimate.of(Bands.part(draws, draw -> draw.state(chain, time, state)));
  }

  double move(int interval, int state) {
    return Statistics.mean(Bands.part(draws, draw -> draw.move(chain, interval, state)));
  }

  boolean isRefined(int interval) {
    return firstDraw.isRefined(interval);
  }

  /** Returns the most intervals, in any draw, in which a probability had to be bounded at 0. */
  int bounded() {
    return draws.stream().mapToInt(draw -> draw.bounded(chain)).max().orElseThrow();
  }

  /** Returns which indicator this is: {@code pier displacement, along}. */
  String label() {
    return component + " " + indicator + ", " + direction;
  }
}
