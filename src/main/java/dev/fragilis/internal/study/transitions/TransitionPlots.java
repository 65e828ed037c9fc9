package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.transition.DamageChain;
import dev.fragilis.internal.study.risk.Bands;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The plots of a transitions study. */
final class TransitionPlots {
  private static final List<Ink> INKS = List.of(Ink.BLUE, Ink.GREEN, Ink.ORANGE, Ink.RED);

  private TransitionPlots() {}

  static void addTo(Page page, List<Course> courses) {
    Map<String, List<Course>> byIndicator =
        courses.stream()
            .collect(Collectors.groupingBy(Course::label, LinkedHashMap::new, Collectors.toList()));
    List<Course> asBuilt =
        courses.stream().filter(course -> course.name.equals(TransitionsStudy.AS_BUILT)).toList();
    page.figure(
        Figure.grid(
            "final",
            "The states at the end",
            2,
            byIndicator.values().stream().map(TransitionPlots::atEnd).toList()),
        "D is intact, and A the worst. A retrofit is shown in the directions that it changes.");
    page.figure(
        Figure.grid(
            "states",
            "The states in time, as built",
            2,
            asBuilt.stream().map(TransitionPlots::inTime).toList()),
        "With the components' interaction. Bands are 90% intervals, where thresholds come from a posterior.");
    page.figure(
        Figure.grid(
            "passage",
            "First passage against counted crossings, as built",
            2,
            asBuilt.stream().map(TransitionPlots::passage).toList()),
        "The probability of having passed each state's threshold, before any interaction. Dashed: the share of the histories that have.");
  }

  private static Panel atEnd(List<Course> cases) {
    double[] rows = Mark.positions(cases.size());
    List<double[]> heights =
        IntStream.range(0, INKS.size())
            .mapToObj(
                state -> Bands.part(cases, course -> course.state(course.end(), state).mean()))
            .toList();
    List<Mark> bars = Mark.stackedBars(rows, DamageChain.STATES, heights);
    return Panel.of(
            Axis.probability("Probability"),
            Axis.categories("", cases.stream().map(course -> course.name).toList()),
            IntStream.range(0, bars.size())
                .mapToObj(state -> bars.get(state).ink(INKS.get(state)).transposed())
                .toList())
        .titled(cases.get(0).label());
  }

  private static Panel inTime(Course course) {
    List<Mark> marks = new ArrayList<>();
    for (int s = 0; s < INKS.size(); s++) {
      int state = s;
      List<Estimate> band =
          IntStream.rangeClosed(0, course.end())
              .mapToObj(time -> course.state(time, state))
              .toList();
      marks.addAll(Bands.of(course.times, band, DamageChain.STATES.get(state), INKS.get(state)));
    }
    return Panel.of(Axis.linear("Time (s)"), Axis.probability("Probability"), marks)
        .titled(course.label());
  }

  private static Panel passage(Course course) {
    List<Mark> marks = new ArrayList<>();
    for (int k = 0; k < DamageChain.MOVES; k++) {
      marks.add(
          Mark.line(course.times, course.passed[k])
              .ink(INKS.get(k + 1))
              .label(DamageChain.STATES.get(k + 1)));
      marks.add(Mark.line(course.times, course.counted[k]).ink(INKS.get(k + 1)).dashed().size(1.5));
    }
    return Panel.of(Axis.linear("Time (s)"), Axis.probability("Probability"), marks)
        .titled(course.label());
  }
}
