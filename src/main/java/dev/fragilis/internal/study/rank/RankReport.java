package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.Symbol;
import dev.fragilis.internal.structure.Hysteresis;
import dev.fragilis.internal.structure.pier.Capacity;
import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.Takeda;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.rank.Location.SoilChoice;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.workflow.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The words and plots of the damage-rank study. */
final class RankReport {
  private final RankStudyFile study;
  private final RankFindings findings;
  private final List<BridgeDamage> shown;
  private final double[] levels;
  private final Axis pga;

  RankReport(RankStudyFile study, RankFindings findings) {
    this.study = study;
    this.findings = findings;
    shown = findings.shown();
    levels = study.levels().values();
    pga = Axis.log(study.levels().unit().label() + " on the base");
  }

  void tell(Findings told, OutputFolder output) {
    told.table(
        "Each bridge's risk, and the PGA at which rank B or worse first becomes as likely as not",
        table());
    told.answer(answer());
    findings.warnings().forEach(told::warn);
    if (findings.warnings().isEmpty()) {
      told.verdict(true, "Every sample was resolved within the methods' ranges.");
    }
    told.report("Damage ranks of RC piers", output, this::addTo);
  }

  private Listing table() {
    var table =
        new Listing(
            "bridge",
            "period (s)",
            study.levels().unit().label() + " at 50%",
            "B or worse a year",
            "MC error",
            "A a year",
            "mostly by");
    for (BridgeDamage bridge : shown) {
      DamageCurve worse = bridge.curve(Damage.B_OR_WORSE);
      table.text(bridge.name()).numbers(bridge.period(), worse.halfway(levels));
      table
          .rounded(rate(worse.annualRate()))
          .rounded(rate(worse.annualRateError()))
          .rounded(rate(bridge.curve(Damage.A).annualRate()));
      table.text(bridge.leadingState().map(RankReport::words).orElse(""));
    }
    return table;
  }

  private String answer() {
    String basis =
        " From "
            + study.settings().samples()
            + " samples at each of "
            + levels.length
            + " levels, under simulated motions."
            + (findings.results() > shown.size()
                ? " Shown are the " + shown.size() + " most at risk of " + findings.results() + "."
                : "");
    return shown.stream()
            .filter(bridge -> annualRate(bridge) > 0)
            .max(Comparator.comparingDouble(RankReport::annualRate))
            .map(
                worst ->
                    worst.name()
                        + (findings.results() > 1 ? " is most at risk: it" : "")
                        + " reaches rank B or worse once in "
                        + Decimals.significant(1 / annualRate(worst), 3)
                        + " years.")
            .orElse(
                findings.isComplete()
                    ? "No sample reached rank B at these levels."
                    : "No annual rate is known.")
        + basis;
  }

  private void addTo(Page page) {
    page.heading("Rank B or worse")
        .figure(
            byType(
                "ranks",
                "Probability of rank B or worse",
                Axis.probability("Probability"),
                this::probabilities),
            "Each point is a share of the samples, with its 90% Monte Carlo interval. Lines are the fitted curves.")
        .figure(
            byType("risk", "Annual risk by level", riskAxis(), this::rates),
            "That probability times the annual rate of shaking within the level's bin. The last bin has no upper end.")
        .heading("Limit states")
        .figure(
            Figure.grid(
                "states",
                "Probability of each limit state",
                shown.stream().map(this::states).toList()),
            "Residual drift and shear give rank A; the others give rank B. One sample may reach several.")
        .heading("The piers")
        .figure(
            backbones(),
            "With mean strengths, up to the ultimate displacement. Dashed: the calculated shear capacity.");
  }

  /** Draws a panel for each type of pier, in which a site and soil keep their colour. */
  private Figure byType(
      String name, String title, Axis y, Function<BridgeDamage, List<Mark>> draw) {
    List<String> series = shown.stream().map(this::series).distinct().toList();
    Map<String, List<Mark>> marks = new LinkedHashMap<>();
    for (BridgeDamage bridge : shown) {
      for (Mark mark : draw.apply(bridge)) {
        marks
            .computeIfAbsent(bridge.bridge().type(), unused -> new ArrayList<>())
            .add(mark.ink(Ink.series(series.indexOf(series(bridge)))).label(series(bridge)));
      }
    }
    return Figure.grid(
        name,
        title,
        marks.entrySet().stream()
            .map(type -> Panel.of(pga, y, type.getValue()).titled(type.getKey()))
            .toList());
  }

  private String series(BridgeDamage bridge) {
    return study.isTable()
        ? bridge.name()
        : bridge.location().site() + (bridge.soil() == SoilChoice.RANDOM ? ", random soil" : "");
  }

  private List<Mark> probabilities(BridgeDamage bridge) {
    DamageCurve curve = bridge.curve(Damage.B_OR_WORSE);
    List<Mark> marks = new ArrayList<>();
    marks.add(
        Mark.errorBars(levels, curve.along(Estimate::lower), curve.along(Estimate::upper)).size(1));
    marks.add(points(bridge, curve.along(Estimate::probability)));
    bridge.fit(Damage.B_OR_WORSE).ifPresent(fit -> marks.add(line(bridge, fit.fitted())));
    return marks;
  }

  private List<Mark> rates(BridgeDamage bridge) {
    double[] rates =
        Arrays.stream(bridge.curve(Damage.B_OR_WORSE).rates())
            .map(rate -> rate > 0 ? rate : Double.NaN)
            .toArray();
    return List.of(line(bridge, rates), points(bridge, rates));
  }

  /** Random soil often changes little, so its marks let those of the mean soil show through. */
  private Mark line(BridgeDamage bridge, double[] y) {
    return bridge.soil() == SoilChoice.RANDOM
        ? Mark.line(levels, y).dashed()
        : Mark.line(levels, y);
  }

  private Mark points(BridgeDamage bridge, double[] y) {
    Mark points = Mark.points(levels, y);
    return bridge.soil() == SoilChoice.RANDOM ? points.symbol(Symbol.RING).size(7) : points.size(4);
  }

  /** One axis for every panel, so that the piers can be compared. */
  private Axis riskAxis() {
    var range =
        shown.stream()
            .flatMapToDouble(bridge -> Arrays.stream(bridge.curve(Damage.B_OR_WORSE).rates()))
            .filter(rate -> rate > 0)
            .summaryStatistics();
    Axis axis = Axis.log("Rank B or worse a year");
    return range.getCount() == 0 ? axis : axis.from(range.getMin() / 2).to(range.getMax() * 2);
  }

  private Panel states(BridgeDamage bridge) {
    List<String> labels = Arrays.stream(LimitState.values()).map(Damage::label).toList();
    List<Mark> marks = new ArrayList<>();
    for (DamageCurve curve : bridge.curves()) {
      Mark line =
          Mark.line(levels, curve.along(Estimate::probability)).label(words(curve.damage()));
      if (!curve.damage().isRank()) {
        marks.add(line.ink(Ink.series(labels.indexOf(curve.damage().label()))));
      } else if (curve.damage().equals(Damage.B_OR_WORSE)) {
        marks.add(line.ink(Ink.BLACK).dashed());
      }
    }
    return Panel.of(pga, Axis.probability("Probability"), marks).titled(bridge.name());
  }

  private Figure backbones() {
    Map<String, Bridge> piers = new LinkedHashMap<>();
    shown.forEach(
        one ->
            piers.putIfAbsent(
                study.isTable() ? one.bridge().name() : one.bridge().type(), one.bridge()));
    List<Mark> marks = new ArrayList<>();
    piers.forEach(
        (name, bridge) -> {
          Capacity capacity = bridge.model().meanCapacity();
          Takeda rule = capacity.backbone();
          double[] x = {
            0, rule.crackDisplacement(), rule.yieldDisplacement(), capacity.ultimateDisplacement()
          };
          Hysteresis.Spring spring = rule.atRest();
          Ink ink = Ink.series(marks.size() / 2);
          marks.add(
              Mark.line(x, Arrays.stream(x).map(at -> spring.moveTo(at) / 1e6).toArray())
                  .ink(ink)
                  .label(name));
          marks.add(
              Mark.line(
                      new double[] {0, x[3]},
                      new double[] {capacity.shear() / 1e6, capacity.shear() / 1e6})
                  .ink(ink)
                  .dashed());
        });
    return Figure.of(
        "backbones",
        "Backbones",
        Panel.of(
            Axis.linear("Displacement (m)").from(0), Axis.linear("Force (MN)").from(0), marks));
  }

  private static double annualRate(BridgeDamage bridge) {
    return bridge.curve(Damage.B_OR_WORSE).annualRate();
  }

  private static String rate(double rate) {
    return Decimals.significant(rate, 2);
  }

  private static String words(Damage damage) {
    return damage.label().replace('_', ' ');
  }
}
