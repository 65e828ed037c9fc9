package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.risk.DamageStates;
import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.risk.transition.ResponseEnsemble;
import dev.fragilis.internal.risk.transition.UncertainPassage;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One indicator of one component in one direction, with what marks its states.
 *
 * @param fixed the three thresholds in SI units; empty where they are uncertain
 * @param uncertain the thresholds' distributions in each draw; empty where they are fixed
 */
record Indicator(
    String component,
    String name,
    ResponseEnsemble response,
    List<Double> fixed,
    List<DamageStates> uncertain) {
  /** Returns a function from a draw to P(threshold passed) as [threshold][time], at some points. */
  IntFunction<double[][]> passage(DoubleFunction<double[]> byThreshold, int[] points) {
    DoubleFunction<double[]> atPoints =
        threshold -> {
          double[] all = byThreshold.apply(threshold);
          // Time 0 is the intact state, and after its histories end a component stays as it is.
          return Arrays.stream(points)
              .mapToDouble(point -> point == 0 ? 0 : all[Math.min(point, all.length - 1)])
              .toArray();
        };
    if (uncertain.isEmpty()) {
      double[][] passed = fixed.stream().map(atPoints::apply).toArray(double[][]::new);
      return draw -> passed;
    }
    UncertainPassage table = new UncertainPassage(response, atPoints);
    return draw ->
        IntStream.range(0, DamageChain.MOVES)
            .mapToObj(k -> table.under(uncertain.get(draw % uncertain.size()).reaching(k)))
            .toArray(double[][]::new);
  }
}
