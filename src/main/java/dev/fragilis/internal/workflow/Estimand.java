package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Convergence;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A figure that users report, with its draws: a variable, or a probability at one of {@code at:}.
 */
@SuppressWarnings("ArrayRecordComponent")
record Estimand(String name, Kind kind, double[] draws) {
  /** In the order in which they are listed. */
  enum Kind {
    SCALAR,
    PROBABILITY,
    ELEMENT
  }

  /** Of more probabilities than there is room for, those near this value are shown first. */
  private static final double TELLING_PROBABILITY = 0.2;

  static List<Estimand> of(Run run) {
    return of(run.setup(), run.draws(), run.values());
  }

  /** Returns every figure that is not constant. */
  static List<Estimand> of(Setup setup, Draws draws, double[][] values) {
    List<Estimand> all = new ArrayList<>();
    for (String name : draws.variables()) {
      all.add(
          new Estimand(name, name.endsWith("]") ? Kind.ELEMENT : Kind.SCALAR, draws.column(name)));
    }
    setup
        .curves()
        .ifPresent(
            curves -> {
              for (Curve curve : curves.general()) {
                double[][] byDraw = curve.at(curves.at(), values);
                for (int i = 0; i < curves.at().length; i++) {
                  all.add(
                      new Estimand(
                          nameOf(curves, curve, curves.at()[i]),
                          Kind.PROBABILITY,
                          Values.column(byDraw, i)));
                }
              }
            });
    return all.stream()
        .filter(estimand -> Statistics.sd(estimand.draws) != 0)
        .sorted(Comparator.comparing(Estimand::kind))
        .toList();
  }

  static String nameOf(Curves curves, Curve curve, double x) {
    return "P(" + curve.state() + " at " + curves.quantity(x) + ")";
  }

  /**
   * Chooses a few figures for a plot: a third of the room, or what is left, goes to probabilities.
   */
  static List<Estimand> headline(List<Estimand> all, int room) {
    List<Estimand> variables =
        all.stream()
            .filter(e -> e.kind != Kind.PROBABILITY && Convergence.varies(e.draws))
            .toList();
    List<Estimand> probabilities =
        all.stream()
            .filter(e -> e.kind == Kind.PROBABILITY)
            .sorted(
                Comparator.comparingDouble(e -> Math.abs(Math.log(e.mean() / TELLING_PROBABILITY))))
            .limit(Math.max(room / 3, room - variables.size()))
            .toList();
    List<String> chosen =
        Stream.concat(probabilities.stream(), variables.stream())
            .limit(room)
            .map(Estimand::name)
            .toList();
    return all.stream().filter(estimand -> chosen.contains(estimand.name)).toList();
  }

  double mean() {
    return Statistics.mean(draws);
  }

  Interval interval() {
    double[] ends = Statistics.quantiles(draws, 0.05, 0.95);
    return new Interval(name, mean(), Statistics.sd(draws), ends[0], ends[1]);
  }
}
