package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.PeerWriter;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.MotionSurvey;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** {@code study: motions}: simulates ground motions, and checks them against their target. */
public final class MotionsStudy implements Study {
  @Override
  public List<String> keys() {
    return Stream.concat(Simulation.KEYS.stream(), Stream.of("periods")).toList();
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    double[] periods = file.find("periods").map(YamlNode::numbers).orElse(new double[0]);
    file.find("periods").ifPresent(node -> MotionSurvey.requirePeriods(periods, node.place()));
    List<Simulation.Suite> suites = Simulation.read(file, context).run(context);
    Map<String, SpectrumCheck> checks = new LinkedHashMap<>();
    List<Recording> all = new ArrayList<>();
    for (Simulation.Suite suite : suites) {
      for (Recording one : suite.motions()) {
        output.write(
            "records/" + one.name(),
            PeerWriter.simulated(one.motion(), suite.scenario().description()));
        all.add(one);
      }
      List<Accelerogram> motions = suite.motions().stream().map(Recording::motion).toList();
      suite
          .scenario()
          .target()
          .ifPresent(target -> checks.put(suite.name(), SpectrumCheck.of(motions, target)));
    }
    var survey = new MotionSurvey(all, periods, context.threads());
    survey.write(output);
    RuptureSurvey ruptures = RuptureSurvey.of(suites);
    ruptures.write(output);
    writeChecks(checks, output.file("fourier.csv"));
    boolean passed = checks.values().stream().allMatch(SpectrumCheck::passed);
    record.put("simulated", true).put("passed", passed);
    context.console().result(table(suites, checks));
    context
        .console()
        .result("\n" + survey.summary() + (checks.isEmpty() ? "" : "\n" + verdict(passed)));
    if (context.report()) {
      Page page = new Page("Simulated ground motions").answer(survey.summary());
      page.list(
          suites.stream()
              .map(suite -> suite.name() + ": " + suite.scenario().description() + ".")
              .toList());
      if (!checks.isEmpty()) {
        page.verdict(passed, verdict(passed))
            .heading("Against the target")
            .figure(
                figure(checks),
                "Root-mean-square Fourier amplitude in octaves, with two standard errors.");
      }
      ruptures.addTo(page);
      survey.addTo(page).write(output.path(), context.threads()).forEach(context.console()::warn);
    }
    return Outcome.of(passed);
  }

  private static String verdict(boolean passed) {
    return passed
        ? "Their Fourier spectra match the target within sampling error."
        : "Their Fourier spectra miss the target by more than sampling error: see fourier.csv before using them.";
  }

  private static TextTable table(List<Simulation.Suite> suites, Map<String, SpectrumCheck> checks) {
    var table =
        new TextTable(
            "scenario",
            "magnitude",
            "motions",
            "median PGA (g)",
            "median PGV (cm/s)",
            "worst octave off target (%)");
    for (Simulation.Suite suite : suites) {
      SpectrumCheck check = checks.get(suite.name());
      table
          .text(suite.name())
          .fixed(suite.scenario().magnitude(), 1)
          .fixed(suite.motions().size(), 0);
      table
          .number(median(suite, Intensities::pga) / Accelerogram.GRAVITY, 3)
          .number(100 * median(suite, Intensities::pgv), 3);
      table.fixed(check == null ? Double.NaN : 100 * check.worst(), 1);
    }
    return table;
  }

  private static double median(Simulation.Suite suite, ToDoubleFunction<Accelerogram> measure) {
    return Statistics.quantile(
        suite.motions().stream().map(Recording::motion).mapToDouble(measure).toArray(), 0.5);
  }

  private static void writeChecks(Map<String, SpectrumCheck> checks, Path file) {
    try (var csv =
        CsvWriter.create(
            file, "scenario", "frequency", "target_m_s", "simulated_m_s", "ratio", "se")) {
      checks.forEach(
          (name, check) ->
              check
                  .bands()
                  .forEach(
                      band ->
                          csv.text(name)
                              .numbers(
                                  band.frequency(),
                                  band.target(),
                                  band.simulated(),
                                  band.ratio(),
                                  band.error())
                              .endRow()));
    }
  }

  private static Figure figure(Map<String, SpectrumCheck> checks) {
    List<Panel> panels = new ArrayList<>();
    checks.forEach(
        (name, check) -> {
          double[] x = along(check, SpectrumCheck.Band::frequency);
          panels.add(
              Panel.of(
                      Axis.log("Frequency (Hz)"),
                      Axis.log("Fourier amplitude (m/s)"),
                      Mark.line(x, along(check, SpectrumCheck.Band::target)).label("target"),
                      Mark.errorBars(
                              x,
                              along(check, band -> band.simulated() * Math.exp(-2 * band.error())),
                              along(check, band -> band.simulated() * Math.exp(2 * band.error())))
                          .ink(Ink.BLACK),
                      Mark.points(x, along(check, SpectrumCheck.Band::simulated))
                          .ink(Ink.BLACK)
                          .label("simulated"))
                  .titled(name));
        });
    return Figure.grid("target", "Simulated motions against their target", panels);
  }

  private static double[] along(SpectrumCheck check, ToDoubleFunction<SpectrumCheck.Band> value) {
    return check.bands().stream().mapToDouble(value).toArray();
  }
}
