package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.diagnostics.Ranks;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.structure.ResponseHistory;
import dev.fragilis.internal.study.SimulatedCapacities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The page of an incremental dynamic analysis. */
final class IdaReport {
  private final IdaFindings findings;
  private final Page page;
  private final double[] levels;
  private final Axis shaking;

  private IdaReport(Page page, IdaFindings findings) {
    this.page = page;
    this.findings = findings;
    levels = findings.job().shaking().levels();
    shaking = Axis.linear(findings.intensity().label()).from(0);
  }

  static void addTo(Page page, IdaFindings findings) {
    var report = new IdaReport(page, findings);
    if (findings.inFull().isEmpty()) {
      report.addInventory();
    } else {
      report.addFailure();
      report.addCurves();
      report.addHysteresis();
    }
  }

  private void addInventory() {
    List<SimulatedCapacities.Estimate> fits =
        findings.weakestFirst().stream().map(BridgeSummary::fit).toList();
    double[] rank = IntStream.rangeClosed(1, fits.size()).asDoubleStream().toArray();
    Panel panel =
        Panel.of(
            Axis.integer("Bridges, weakest first"),
            shaking,
            Mark.band(
                    rank,
                    fits.stream().mapToDouble(SimulatedCapacities.Estimate::lower).toArray(),
                    fits.stream().mapToDouble(SimulatedCapacities.Estimate::upper).toArray())
                .label("90% interval"),
            Mark.points(
                    rank, fits.stream().mapToDouble(SimulatedCapacities.Estimate::median).toArray())
                .label("median"));
    page.figure(
        Figure.of("inventory", "Median capacity of each bridge", panel),
        "The bridges share their records, so their errors move together and their order is surer than the band suggests.");
  }

  private void addFailure() {
    page.heading("Failure probability");
    List<Mark> together = new ArrayList<>();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < findings.inFull().size(); i++) {
      BridgeSummary bridge = findings.bridges().get(i);
      together.add(
          Mark.line(levels, findings.inFull().get(i).along(FailurePoint::probability))
              .ink(Ink.series(i))
              .label(bridge.name()));
      panels.add(failure(bridge, findings.inFull().get(i)));
    }
    if (together.size() > 1) {
      page.figure(
          Figure.of(
              "variants",
              "The bridges side by side",
              Panel.of(shaking, Axis.probability("Probability of failure"), together)),
          "The share of records and samples that fail at each level.");
    }
    page.figure(
        panels.size() == 1
            ? Figure.of("failure", "Failure by level and by mode", panels.get(0))
            : Figure.grid("failure", "Failure by level and by mode", 2, panels),
        "The modes add up to the whole. The interval is over records and posterior draws.");
  }

  private Panel failure(BridgeSummary bridge, BridgeResult result) {
    double[] grid =
        IntStream.rangeClosed(1, 200)
            .mapToDouble(i -> i * levels[levels.length - 1] / 200)
            .toArray();
    double[] fitted =
        Arrays.stream(grid)
            .map(x -> Normal.cdf(Math.log(x / bridge.fit().median()) / bridge.fit().beta()))
            .toArray();
    return Panel.of(
            shaking,
            Axis.probability("Probability of failure"),
            Mark.band(
                    levels,
                    result.along(point -> point.interval().lower()),
                    result.along(point -> point.interval().upper()))
                .label("90% interval"),
            Mark.line(levels, result.along(FailurePoint::probability)).size(3).label("either"),
            Mark.line(levels, result.along(FailurePoint::pier))
                .ink(Ink.GREEN)
                .size(1.5)
                .label("pier first"),
            Mark.line(levels, result.along(FailurePoint::bearing))
                .ink(Ink.RED)
                .size(1.5)
                .label("bearing first"),
            Mark.line(grid, fitted).ink(Ink.BLACK).size(1.2).dashed().label("fitted"))
        .titled(bridge.name());
  }

  private void addCurves() {
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < findings.inFull().size(); i++) {
      Subject subject = findings.job().subjects().get(i);
      BridgeResult result = findings.inFull().get(i);
      panels.add(
          curves("Pier ductility", result.pierDuctility(), subject.bridge().pier().ductilityLimit())
              .titled(subject.name()));
      panels.add(
          curves("Bearing strain (%)", result.bearingStrain(), subject.typicalRupture())
              .titled(subject.name()));
    }
    page.heading("IDA curves")
        .figure(
            Figure.grid("ida-curves", "Peak response with no rupture", 2, panels),
            "A grey line for each record, drawn up to three times the limit. The dashed line is the pier's limit, or the median strain of the rupture that fails the bridge.");
  }

  private Panel curves(String response, List<double[]> byRecord, double limit) {
    double largest =
        byRecord.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(1);
    Axis axis = Axis.linear(response).from(0);
    return Panel.of(
        limit > 0 && largest > 3 * limit ? axis.to(3 * limit) : axis,
        shaking,
        Mark.thinLines(byRecord, Collections.nCopies(byRecord.size(), levels)).label("each record"),
        Mark.line(BridgeResult.medians(byRecord), levels).size(3).label("median"),
        Mark.vertical(limit));
  }

  private void addHysteresis() {
    List<Panel> panels = new ArrayList<>();
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < findings.inFull().size(); i++) {
      Subject subject = findings.job().subjects().get(i);
      BridgeResult result = findings.inFull().get(i);
      int level = result.middleIndex();
      double[] ductility =
          result.pierDuctility().stream().mapToDouble(record -> record[level]).toArray();
      int record = Ranks.order(ductility)[ductility.length / 2];
      if (Double.isFinite(ductility[record])) {
        var history =
            ResponseHistory.of(
                subject.bridge().dynamics(),
                findings.job().shaking().record(record).scaled(levels[level]));
        String prefix = subject.name().isEmpty() ? "" : subject.name() + ": ";
        panels.add(loop(history.pier()).titled(prefix + "pier"));
        panels.add(loop(history.bearings()).titled(prefix + "bearings"));
        cases.add(
            prefix
                + findings.records().get(record).label()
                + " at "
                + findings.amount(levels[level]));
      }
    }
    if (!panels.isEmpty()) {
      page.heading("Hysteresis")
          .figure(
              Figure.grid("hysteresis", "Force against displacement", 2, panels),
              "The record of median pier ductility, at the level where half fail, with no rupture. "
                  + String.join("; ", cases)
                  + ".");
    }
  }

  private static Panel loop(ResponseHistory.Trace trace) {
    double[] millimetres =
        Arrays.stream(trace.displacement()).map(metres -> 1e3 * metres).toArray();
    double[] meganewtons = Arrays.stream(trace.force()).map(newtons -> newtons / 1e6).toArray();
    return Panel.of(
        Axis.linear("Displacement (mm)"),
        Axis.linear("Force (MN)"),
        Mark.line(millimetres, meganewtons).size(0.8));
  }
}
