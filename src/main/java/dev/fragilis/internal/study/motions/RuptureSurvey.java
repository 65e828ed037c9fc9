package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.SegmentBreak;
import dev.fragilis.internal.motion.fault.SegmentBreak.Patch;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.table.CsvWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What was drawn for each simulated rupture of a finite fault, as a table and a plot. */
record RuptureSurvey(List<FaultScenario> scenarios) {
  private static final int MOST_PLOTTED = 9;

  static RuptureSurvey of(List<Simulation.Suite> suites) {
    return new RuptureSurvey(
        suites.stream()
            .map(Simulation.Suite::scenario)
            .filter(FaultScenario.class::isInstance)
            .map(FaultScenario.class::cast)
            .toList());
  }

  void write(OutputFolder output) {
    if (scenarios.isEmpty()) {
      return;
    }
    try (var csv =
        CsvWriter.create(
            output.file("ruptures.csv"),
            "record",
            "segment",
            "distance_km",
            "moment",
            "asperity_area",
            "hypocentre_along",
            "hypocentre_down",
            "rupture_speed")) {
      for (FaultScenario scenario : scenarios) {
        for (FaultMotion motion : scenario.motions()) {
          for (SegmentBreak one : motion.breaks()) {
            csv.text(motion.name() + ".AT2")
                .text(one.segment().name())
                .number(scenario.distance() / 1e3);
            csv.numbers(
                    one.moment(),
                    one.asperityArea(),
                    one.hypocentreAlong(),
                    one.hypocentreDown(),
                    one.speed())
                .endRow();
          }
        }
      }
    }
  }

  void addTo(Page page) {
    Map<String, List<SegmentBreak>> bySegment =
        scenarios.stream()
            .flatMap(scenario -> scenario.motions().stream())
            .flatMap(motion -> motion.breaks().stream())
            .distinct()
            .collect(
                Collectors.groupingBy(
                    one -> one.segment().name(), LinkedHashMap::new, Collectors.toList()));
    if (!bySegment.isEmpty()) {
      List<Panel> panels =
          bySegment.entrySet().stream()
              .limit(MOST_PLOTTED)
              .map(entry -> panel(entry.getValue()).titled(entry.getKey()))
              .toList();
      page.heading("Ruptures")
          .figure(
              Figure.grid("ruptures", "Asperities and hypocentres", panels),
              "Where each scenario slips most, and where it starts.");
    }
  }

  private static Panel panel(List<SegmentBreak> breaks) {
    List<Patch> patches = breaks.stream().flatMap(one -> one.asperities().stream()).toList();
    List<Mark> marks = new ArrayList<>();
    if (!patches.isEmpty()) {
      marks.add(
          Mark.thinLines(
                  patches.stream()
                      .map(
                          p ->
                              new double[] {
                                p.along(),
                                p.along() + p.length(),
                                p.along() + p.length(),
                                p.along(),
                                p.along()
                              })
                      .toList(),
                  patches.stream()
                      .map(
                          p ->
                              new double[] {
                                1 - p.down(),
                                1 - p.down(),
                                1 - p.down() - p.width(),
                                1 - p.down() - p.width(),
                                1 - p.down()
                              })
                      .toList())
              .label("asperities"));
    }
    marks.add(
        Mark.points(
                breaks.stream().mapToDouble(SegmentBreak::hypocentreAlong).toArray(),
                breaks.stream().mapToDouble(one -> 1 - one.hypocentreDown()).toArray())
            .ink(Ink.RED)
            .label("hypocentres"));
    return Panel.of(
        Axis.linear("Share along the strike").from(0).to(1),
        Axis.linear("Share up the dip").from(0).to(1),
        marks);
  }
}
