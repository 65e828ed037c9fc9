package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.risk.Estimate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Draws figures that have intervals. */
public final class Bands {
  private Bands() {}

  /** Returns the line of the means, over the band of the 90% intervals where there are any. */
  public static List<Mark> of(double[] x, List<Estimate> estimates, String label, Ink ink) {
    Mark line = Mark.line(x, part(estimates, Estimate::mean)).label(label).ink(ink);
    if (estimates.stream().allMatch(estimate -> estimate.q5() == estimate.q95())) {
      return List.of(line);
    }
    return List.of(
        Mark.band(x, part(estimates, Estimate::q5), part(estimates, Estimate::q95)).ink(ink), line);
  }

  /** Returns one number of each item. */
  public static <T> double[] part(List<T> items, ToDoubleFunction<T> part) {
    return items.stream().mapToDouble(part).toArray();
  }

  /** Returns so many values from one to another, evenly spaced in their logarithms. */
  public static double[] logSpaced(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from * Math.pow(to / from, i / (count - 1.0)))
        .toArray();
  }

  /** Returns at most so many of some draws, evenly spaced. */
  public static <T> List<T> thinned(List<T> draws, int most) {
    int count = Math.min(most, draws.size());
    return IntStream.range(0, count)
        .mapToObj(i -> draws.get((int) ((long) i * draws.size() / count)))
        .toList();
  }
}
