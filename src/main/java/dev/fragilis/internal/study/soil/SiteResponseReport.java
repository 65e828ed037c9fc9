package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.site.Layer;
import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;

/**
 * The words and plots of the site-response study.
 *
 * @param columns the mean profile, and then the random ones
 * @param motions says how many motions there are, and of what kind
 */
@SuppressWarnings("ArrayRecordComponent")
record SiteResponseReport(
    List<SoilColumn> columns,
    List<SiteMethod> methods,
    List<SoilCase> cases,
    double[] periods,
    String motions) {
  private static final double G = Accelerogram.GRAVITY;
  private static final int MOST_LEVELS = 6;
  private static final int MOST_PROFILES = 30;

  void tell(Findings findings, OutputFolder output) {
    findings.table("Peaks by method and level. PGAs are medians.", table());
    findings.answer(answer());
    findings.verdict(warnings().isEmpty(), verdict());
    warnings().forEach(findings::warn);
    findings.report("Site response", output, this::addTo);
  }

  private Listing table() {
    var table =
        new Listing(
            "method",
            "input PGA (g)",
            "surface PGA (g)",
            "largest strain (%)",
            "columns",
            "not converged",
            "past range");
    for (SiteMethod method : methods) {
      for (double level : levels()) {
        List<SoilCase> alike = select(method, level);
        SoilChecks checks = checks(alike);
        table.text(SoilFile.label(method.kind()));
        table.number(median(alike.stream().mapToDouble(SoilCase::inputPga)) / G);
        table.number(median(runs(alike).stream().mapToDouble(SoilRun::pga)) / G);
        table.numbers(100 * checks.largestStrain(), (double) checks.columns());
        table.numbers((double) checks.unconverged(), (double) checks.pastRange());
      }
    }
    return table;
  }

  private String answer() {
    SoilColumn mean = columns.get(0);
    return Decimals.brief(mean.depth())
        + " m of soil, with a period of "
        + Decimals.significant(mean.period(), 3)
        + " s at small strain, under "
        + motions
        + (columns.size() > 1
            ? "; the mean profile and " + Spelling.count(columns.size() - 1, "random one")
            : "")
        + ".";
  }

  private String verdict() {
    SoilChecks all = checks(cases);
    if (all.unconverged() > 0) {
      return "Some columns did not converge: responses.csv names them.";
    }
    return all.pastRange() > 0
        ? "Every column converged, but some strains are past the method's range: responses.csv names them."
        : "Every column converged, with its strains within the method's range.";
  }

  private List<String> warnings() {
    return methods.stream()
        .flatMap(
            method ->
                checks(cases.stream().filter(one -> one.method().equals(method)).toList())
                    .warnings(method)
                    .stream())
        .toList();
  }

  private void addTo(Page page) {
    page.heading("At the surface")
        .figure(
            peaks(),
            "Each point is one column under one motion. Below the dashed line the soil lowers the peak.")
        .figure(
            byLevel("spectra", "Response spectra", this::spectra),
            "Medians over motions and profiles, at 5% damping.")
        .figure(
            byLevel("transfer", "Transfer functions", this::transfer),
            "The Fourier amplitude at the surface over that of the input: medians.")
        .heading("In the ground")
        .figure(
            byLevel("strain", "Peak shear strain", this::strain),
            "Medians over motions and profiles.")
        .figure(profiles(), "Shear-wave velocity at small strain.");
  }

  private Figure peaks() {
    List<Mark> marks = new ArrayList<>();
    for (SiteMethod method : methods) {
      List<SoilCase> own = cases.stream().filter(one -> one.method().equals(method)).toList();
      double[] x =
          own.stream()
              .flatMapToDouble(one -> one.runs().stream().mapToDouble(run -> one.inputPga() / G))
              .toArray();
      marks.add(
          styled(
              Mark.points(x, runs(own).stream().mapToDouble(run -> run.pga() / G).toArray())
                  .size(5),
              method));
    }
    var range = cases.stream().mapToDouble(one -> one.inputPga() / G).summaryStatistics();
    double[] ends = {0.8 * range.getMin(), 1.25 * range.getMax()};
    marks.add(Mark.line(ends, ends).ink(Ink.GREY).dashed());
    return Figure.of(
        "peaks",
        "Surface against input",
        Panel.of(Axis.log("Input PGA (g)"), Axis.log("Surface PGA (g)"), marks));
  }

  /** Draws a panel for each level, or for a few spread over them. */
  private Figure byLevel(String name, String title, DoubleFunction<Panel> panel) {
    double[] levels = levels();
    int shown = Math.min(MOST_LEVELS, levels.length);
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < shown; i++) {
      double level = levels[i * (levels.length - 1) / Math.max(1, shown - 1)];
      double pga = median(select(methods.get(0), level).stream().mapToDouble(SoilCase::inputPga));
      panels.add(panel.apply(level).titled("Input PGA " + Decimals.significant(pga / G, 2) + " g"));
    }
    return Figure.grid(name, title, panels);
  }

  private Panel spectra(double level) {
    List<SoilCase> any = select(methods.get(0), level);
    double[] input = new double[periods.length];
    Arrays.setAll(input, p -> median(any.stream().mapToDouble(one -> one.inputSpectrum()[p])) / G);
    return Panel.of(
            Axis.log("Period (s)"),
            Axis.linear("Sa (g)").from(0),
            perMethod(
                level,
                periods.length,
                (run, p) -> run.spectrum()[p] / G,
                y -> Mark.line(periods, y)))
        .with(Mark.line(periods, input).ink(Ink.BLACK).dashed().label("input"));
  }

  private Panel transfer(double level) {
    double[] x = SoilRun.FREQUENCIES;
    return Panel.of(
        Axis.log("Frequency (Hz)"),
        Axis.linear("Amplification").from(0),
        perMethod(level, x.length, (run, f) -> run.amplification()[f], y -> Mark.line(x, y)));
  }

  private Panel strain(double level) {
    double[] y = elevations();
    return Panel.of(
        Axis.log("Peak strain (%)"),
        Axis.linear("Elevation (m)").to(0),
        perMethod(
            level,
            y.length,
            (run, m) -> 100 * run.layers().get(m).peakStrain(),
            x -> Mark.line(x, y)));
  }

  private Figure profiles() {
    List<double[]> velocities =
        columns.stream()
            .limit(1 + MOST_PROFILES)
            .map(column -> column.layers().stream().mapToDouble(Layer::velocity).toArray())
            .toList();
    List<Mark> marks = new ArrayList<>();
    if (velocities.size() > 1) {
      List<double[]> random = velocities.subList(1, velocities.size());
      marks.add(
          Mark.thinLines(random, random.stream().map(one -> elevations()).toList())
              .label("random"));
    }
    marks.add(Mark.line(velocities.get(0), elevations()).ink(Ink.BLACK).label("mean"));
    return Figure.of(
        "profiles",
        "Soil profiles",
        Panel.of(Axis.linear("Vs (m/s)").from(0), Axis.linear("Elevation (m)").to(0), marks));
  }

  private List<Mark> perMethod(
      double level,
      int points,
      ToDoubleBiFunction<SoilRun, Integer> value,
      Function<double[], Mark> draw) {
    List<Mark> marks = new ArrayList<>();
    for (SiteMethod method : methods) {
      List<SoilRun> runs = runs(select(method, level));
      double[] medians = new double[points];
      Arrays.setAll(
          medians, i -> median(runs.stream().mapToDouble(run -> value.applyAsDouble(run, i))));
      marks.add(styled(draw.apply(medians), method));
    }
    return marks;
  }

  private double[] elevations() {
    return columns.get(0).layers().stream().mapToDouble(layer -> -layer.depth()).toArray();
  }

  private double[] levels() {
    return cases.stream().mapToDouble(SoilCase::level).distinct().toArray();
  }

  private List<SoilCase> select(SiteMethod method, double level) {
    return cases.stream()
        .filter(one -> one.method().equals(method) && Double.compare(one.level(), level) == 0)
        .toList();
  }

  private Mark styled(Mark mark, SiteMethod method) {
    return mark.ink(Ink.series(methods.indexOf(method))).label(SoilFile.label(method.kind()));
  }

  private static List<SoilRun> runs(List<SoilCase> cases) {
    return cases.stream().flatMap(one -> one.runs().stream()).toList();
  }

  private static SoilChecks checks(List<SoilCase> cases) {
    return cases.stream().map(SoilCase::checks).reduce(SoilChecks.NONE, SoilChecks::plus);
  }

  private static double median(DoubleStream values) {
    double[] known = values.filter(Double::isFinite).toArray();
    return known.length == 0 ? Double.NaN : Statistics.quantile(known, 0.5);
  }
}
