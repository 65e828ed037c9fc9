package dev.fragilis.internal.workflow;

import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.CurveBand;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A family's fitted curves with their bands, over the data. */
public final class CurvePlots {
  /** Enough draws for a band that is smooth to the eye. */
  private static final int MOST_DRAWS = 1000;

  private static final int MOST_GROUP_DRAWS = 200;
  private static final int MOST_NAMED_GROUPS = 6;

  private CurvePlots() {}

  /** Adds the figures of the curves. With one set of values there is no band. */
  public static void addTo(Page page, Curves curves, double[][] values, int threads) {
    double[][] some = Values.thinned(values, MOST_DRAWS);
    String lines =
        values.length == 1
            ? "The curve at the estimates, over the data."
            : "The line is the posterior-predictive mean, and the band its 90% interval"
                + (curves.hasGroups() ? ", for a group not yet observed." : ".");
    lines += curves.hasGroups() ? " The data are those of all groups together." : "";
    List<String> states = curves.states();
    Axis probability =
        Axis.probability(
            states.size() == 1
                ? "Probability of " + states.get(0)
                : states.get(0).startsWith("loss ")
                    ? "Probability"
                    : "Probability of reaching the state");
    Panel panel =
        Panel.of(
            Axis.linear(curves.label()),
            probability,
            marks(curves, curves.general(), some, threads));
    page.figure(
        Figure.of("curves", states.size() == 1 ? "Fitted curve" : "Fitted curves", panel), lines);
    List<Curve> losses = curves.losses().stream().filter(Curve::isGeneral).toList();
    if (!losses.isEmpty()) {
      Panel loss =
          Panel.of(
              Axis.linear(curves.label()),
              Axis.linear("Mean loss ratio").from(0),
              marks(curves, losses, some, threads));
      page.figure(Figure.of("loss", "Damage function", loss), lines);
    }
    if (curves.hasGroups()) {
      page.figure(
          groups(curves, states.get(states.size() / 2), Values.thinned(values, MOST_GROUP_DRAWS)),
          "Each group's predictive mean. Groups with few data are drawn toward the others.");
    }
  }

  /** Returns a panel of one state's curves, with the data over them. */
  static Panel statePanel(Curves curves, String state, List<Mark> marks) {
    boolean alone = curves.states().size() == 1;
    Panel panel =
        Panel.of(
                Axis.linear(curves.label()),
                Axis.probability(alone ? "Probability of " + state : "Probability"),
                marks)
            .titled(alone ? "" : state + (state.startsWith("loss ") ? "" : " or worse"));
    Supplier<Evidence> source = curves.evidence().get(state);
    return source == null ? panel : panel.with(mark(source.get()));
  }

  private static Mark mark(Evidence data) {
    Mark mark =
        data.stepped()
            ? Mark.steps(data.x(), data.y()).size(1.4)
            : Mark.points(data.x(), data.y()).size(5.5);
    return mark.ink(Ink.BLACK).label(data.label());
  }

  private static List<Mark> marks(
      Curves curves, List<Curve> shown, double[][] values, int threads) {
    List<Mark> marks = new ArrayList<>();
    List<CurveBand> bands = CurveTables.bands(shown, curves.extent(), values, threads);
    boolean alone = bands.size() == 1;
    for (int k = 0; k < bands.size(); k++) {
      CurveBand band = bands.get(k);
      String state = band.curve().state();
      Ink ink = Ink.series(k);
      if (values.length > 1) {
        // Bands go beneath every line and point.
        marks.add(
            k,
            Mark.band(band.x(), band.q5(), band.q95())
                .ink(ink)
                .label(alone ? "90% interval" : state));
      }
      marks.add(
          Mark.line(band.x(), band.mean())
              .ink(ink)
              .label(!alone ? state : values.length > 1 ? "Predictive mean" : "Fitted"));
      if (alone && values.length > 1 && !curves.hasGroups()) {
        marks.add(Mark.line(band.x(), band.plugIn()).ink(Ink.series(1)).dashed().label("Plug-in"));
      }
      Supplier<Evidence> source = curves.evidence().get(state);
      if (source != null) {
        Mark data = mark(source.get());
        marks.add(alone ? data : data.ink(ink).symbol(Symbol.series(k)).label(state));
      }
    }
    return marks;
  }

  private static Figure groups(Curves curves, String state, double[][] values) {
    List<Curve> groups =
        curves.probabilities().stream()
            .filter(curve -> curve.state().equals(state) && !curve.isGeneral())
            .toList();
    double[][] means =
        groups.stream()
            .map(curve -> Values.mean(curve.at(curves.extent(), values)))
            .toArray(double[][]::new);
    List<Mark> marks =
        groups.size() > MOST_NAMED_GROUPS
            ? List.of(
                Mark.thinLines(curves.extent(), List.of(means)).label(groups.size() + " groups"))
            : IntStream.range(0, means.length)
                .mapToObj(
                    k ->
                        Mark.line(curves.extent(), means[k])
                            .ink(Ink.series(k))
                            .label(groups.get(k).group()))
                .toList();
    String event = curves.states().size() == 1 ? state : "reaching " + state;
    return Figure.of(
        "groups",
        "Curves by group",
        Panel.of(Axis.linear(curves.label()), Axis.probability("Probability of " + event), marks));
  }
}
