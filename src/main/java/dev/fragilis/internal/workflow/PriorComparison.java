package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Phrases;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Fits of one model and table under several priors, side by side. */
public final class PriorComparison {
  private static final int MOST_PANELS = 6;
  private static final int CURVE_DRAWS = 1000;

  /** Means that differ by more posterior standard deviations than this tell different stories. */
  private static final double NOTABLE_SPREAD = 0.5;

  private final List<Run> runs;
  private final List<String> headline;

  /** Each figure that every run has, under each prior in turn. */
  private final Map<String, List<Interval>> figures = new LinkedHashMap<>();

  /** Takes runs that are named after their priors. */
  public PriorComparison(List<Run> runs) {
    this.runs = List.copyOf(runs);
    List<Estimand> first = Estimand.of(runs.get(0));
    for (int k = 0; k < runs.size(); k++) {
      for (Estimand estimand : k == 0 ? first : Estimand.of(runs.get(k))) {
        figures
            .computeIfAbsent(estimand.name(), unused -> new ArrayList<>())
            .add(estimand.interval());
      }
    }
    figures
        .values()
        .removeIf(
            intervals ->
                intervals.size() != runs.size()
                    || !intervals.stream().allMatch(Interval::isFinite));
    headline =
        Estimand.headline(
                first.stream().filter(estimand -> figures.containsKey(estimand.name())).toList(),
                MOST_PANELS)
            .stream()
            .map(Estimand::name)
            .toList();
  }

  /** Adds the comparison to the power-scaling of the first run. */
  public Briefing addTo(Briefing briefing) {
    briefing.table("priors", listing(), "The posterior under each prior.");
    figures.values().stream()
        .max(Comparator.comparingDouble(PriorComparison::spread))
        .ifPresent(
            widest -> {
              briefing.answer(answer(widest));
              briefing.figure(
                  intervals(), "Posterior means with 90% intervals, from one fit for each prior.");
            });
    runs.get(0)
        .setup()
        .curves()
        .ifPresent(
            curves ->
                briefing.figure(
                    curves(curves), "The posterior-predictive curve under each prior."));
    List<String> failed = runs.stream().filter(run -> !run.passed()).map(Run::name).toList();
    if (!failed.isEmpty() && briefing.passed()) {
      briefing.verdict(
          false,
          "Do not rely on this yet: the fit failed its checks under "
              + Phrases.list(failed)
              + ". Run 'fragilis fit --priors FILE' to see what to do.");
    }
    return briefing;
  }

  /** Returns the range of the means over the typical posterior standard deviation. */
  private static double spread(List<Interval> intervals) {
    var means = intervals.stream().mapToDouble(Interval::mean).summaryStatistics();
    return (means.getMax() - means.getMin())
        / intervals.stream().mapToDouble(Interval::sd).average().orElseThrow();
  }

  private String answer(List<Interval> widest) {
    List<String> means = new ArrayList<>();
    for (int k = 0; k < runs.size(); k++) {
      means.add(Decimals.significant(widest.get(k).mean(), 3) + " under " + runs.get(k).name());
    }
    return (spread(widest) > NOTABLE_SPREAD
            ? "The choice among these priors matters."
            : "These priors give much the same means.")
        + " They differ most on "
        + widest.get(0).name()
        + ", whose mean is "
        + Phrases.list(means)
        + ": a range of "
        + Decimals.significant(spread(widest), 2)
        + " posterior standard deviations.";
  }

  private Listing listing() {
    Listing listing = new Listing("variable", "priors", "mean", "sd", "q5", "q95");
    figures.forEach(
        (name, intervals) -> {
          for (int k = 0; k < runs.size(); k++) {
            Interval row = intervals.get(k);
            listing
                .text(name)
                .text(runs.get(k).name())
                .numbers(row.mean(), row.sd(), row.q5(), row.q95());
          }
        });
    return listing;
  }

  private Figure intervals() {
    Axis priors = Axis.categories("", runs.stream().map(Run::name).toList());
    double[] at = Mark.positions(runs.size());
    List<Panel> panels =
        headline.stream()
            .map(
                name ->
                    Panel.of(
                            Axis.linear(""),
                            priors,
                            Mark.errorBars(
                                    at, across(name, Interval::q5), across(name, Interval::q95))
                                .transposed(),
                            Mark.points(across(name, Interval::mean), at))
                        .titled(AxisLabels.ofVariable(name, runs.get(0).setup())))
            .toList();
    return Figure.grid("priors", "The posterior under each prior", 2, panels);
  }

  private double[] across(String name, ToDoubleFunction<Interval> part) {
    return figures.getOrDefault(name, List.of()).stream().mapToDouble(part).toArray();
  }

  private Figure curves(Curves first) {
    List<Panel> panels = new ArrayList<>();
    for (int state = 0; state < first.general().size(); state++) {
      List<Mark> marks = new ArrayList<>();
      for (int k = 0; k < runs.size(); k++) {
        Curve curve = runs.get(k).setup().curves().orElseThrow().general().get(state);
        double[] mean =
            Values.mean(
                curve.at(first.extent(), Values.thinned(runs.get(k).values(), CURVE_DRAWS)));
        marks.add(Mark.line(first.extent(), mean).ink(Ink.series(k)).label(runs.get(k).name()));
      }
      panels.add(CurvePlots.statePanel(first, first.general().get(state).state(), marks));
    }
    return Figure.grid("prior-curves", "Curves under each prior", panels);
  }
}
