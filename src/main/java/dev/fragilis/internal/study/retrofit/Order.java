package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.risk.retrofit.Portfolio;
import dev.fragilis.internal.risk.retrofit.Schedule;
import dev.fragilis.internal.study.risk.Bands;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The bridges' order under one set of assumptions.
 *
 * @param dlcc each bridge's expected DLCC for a retrofit in year 1
 * @param ranks each bridge's place by that, from 1
 * @param yearly the schedule of the yearly rule
 */
record Order(
    double socialMultiplier,
    boolean deterioration,
    List<Double> dlcc,
    List<Integer> ranks,
    Schedule yearly) {
  static Order of(
      Portfolio portfolio, Limits limits, double socialMultiplier, boolean deterioration) {
    List<Double> dlcc =
        portfolio.appraisals().stream()
            .map(a -> a.years().get(0).dlccWith(socialMultiplier, deterioration))
            .toList();
    int[] order = Ranks.order(Bands.part(dlcc, value -> -value));
    int[] ranks = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      ranks[order[place]] = place + 1;
    }
    return new Order(
        socialMultiplier,
        deterioration,
        dlcc,
        Arrays.stream(ranks).boxed().toList(),
        limits.on(portfolio, socialMultiplier, deterioration).yearly());
  }

  /** Returns the indices of at most so many bridges, from the first. */
  List<Integer> leading(int most) {
    return IntStream.range(0, ranks.size())
        .boxed()
        .sorted(Comparator.comparing(ranks::get))
        .limit(most)
        .toList();
  }

  long payingOff() {
    return dlcc.stream().filter(value -> value > 0).count();
  }
}
