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
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Listing;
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
    var findings = new Findings(context);
    findings.table("The motions of each scenario", table(suites, checks));
    findings.answer(survey.summary());
    if (!checks.isEmpty()) {
      findings.verdict(passed, verdict(passed));
    }
    findings.report(
        "Simulated ground motions",
        output,
        page -> {
          addScenarios(page, suites, checks);
          ruptures.addTo(page);
          survey.addTo(page);
        });
    return Outcome.of(passed);
  }

  private static void addScenarios(
      Page page, List<Simulation.Suite> suites, Map<String, SpectrumCheck> checks) {
    page.list(
        suites.stream()
            .map(suite -> suite.name() + ": " + suite.scenario().description() + ".")
            .toList());
    if (!checks.isEmpty()) {
      page.heading("Against the target")
          .figure(
              figure(checks),
              "Root-mean-square Fourier amplitude in octaves, with two standard errors.");
    }
  }

  private static String verdict(boolean passed) {
    return passed
        ? "Their Fourier spectra match the target within sampling error."
        : "Their Fourier spectra miss the target by more than sampling error: see fourier.csv before using them.";
  }

  private static Listing table(List<Simulation.Suite> suites, Map<String, SpectrumCheck> checks) {
    List<String> headers =
        new ArrayList<>(
            List.of("scenario", "magnitude", "motions", "median PGA (g)", "median PGV (cm/s)"));
    if (!checks.isEmpty()) {
      headers.add("worst octave off target");
    }
    var table = new Listing(headers);
    for (Simulation.Suite suite : suites) {
      table
          .text(suite.name())
          .rounded(Decimals.fixed(suite.scenario().magnitude(), 1))
          .number(suite.motions().size())
          .rounded(Findings.rounded(median(suite, Intensities::pga) / Accelerogram.GRAVITY))
          .rounded(Findings.rounded(100 * median(suite, Intensities::pgv)));
      if (!checks.isEmpty()) {
        SpectrumCheck check = checks.get(suite.name());
        table.rounded(Percent.whole(check == null ? Double.NaN : check.worst()));
      }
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
