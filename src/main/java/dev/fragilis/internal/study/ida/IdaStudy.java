package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.structure.LaneKernels;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.motions.IntensityLevels;
import dev.fragilis.internal.study.motions.StudyMotions;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Campaigns;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Posteriors;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** {@code study: ida}: scales records up until a bridge fails, and fits its fragility. */
public final class IdaStudy implements Study {
  private static final int USUAL_SAMPLES = 200;
  private static final int MOST_SAMPLES = 10_000_000;

  /** With this many, a usual set of records repays the start of the vector kernel. */
  private static final int MANY_LEVELS = 60;

  /** The peaks of this many analyses of one bridge take 160 MB. */
  private static final long MOST_ANALYSES = 10_000_000;

  @Override
  public List<String> keys() {
    return List.of(
        "motions",
        "intensity",
        "samples",
        "bridge",
        "variants",
        "bridges",
        "details",
        Posteriors.ACCEPT_KEY);
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    var told = new Findings(context);
    IntensityLevels levels = IntensityLevels.read(file.get("intensity"));
    if (levels.values().length >= MANY_LEVELS || file.has("bridges") || file.has("variants")) {
      LaneKernels.warmUp();
    }
    int samples =
        file.find("samples").map(node -> node.integer(1, MOST_SAMPLES)).orElse(USUAL_SAMPLES);
    boolean details = file.find("details").map(YamlNode::flag).orElse(!file.has("bridges"));
    var ruptures = new RuptureFile(new Posteriors(file, context), output, record);
    List<Subject> subjects = Subjects.read(file, context, ruptures);
    List<Recording> records = StudyMotions.read(file.get("motions"), context);
    if ((long) records.size() * levels.values().length > MOST_ANALYSES) {
      throw file.get("intensity")
          .refuse(
              "Records times levels is above the limit of " + MOST_ANALYSES + ".",
              "Take fewer levels.");
    }
    var job =
        new RecordJob(
            subjects, Shaking.of(records, levels, file.get("motions")), samples, context.seed());
    var findings = new IdaFindings(job, records, levels.intensity());
    try (var tables = new IdaTables(output, records, !subjects.get(0).name().isEmpty(), details)) {
      var gathering =
          new Gathering(job, levels.intensity(), details, context, output, tables, findings);
      if (file.has("bridges")) {
        gathering.inventory();
      } else {
        gathering.sideBySide();
      }
    }
    record
        .put("records", records.size())
        .put("simulated", records.stream().anyMatch(one -> one.source().simulated()))
        .put("passed", findings.passed());
    findings.tell(told);
    told.report("Incremental dynamic analysis", output, page -> IdaReport.addTo(page, findings));
    return Outcome.of(findings.passed());
  }

  /** Runs the campaign, and writes each bridge as it comes in. */
  private record Gathering(
      RecordJob job,
      Intensity intensity,
      boolean details,
      Context context,
      OutputFolder output,
      IdaTables tables,
      IdaFindings findings) {
    void sideBySide() {
      List<BridgeTally> tallies =
          IntStream.range(0, job.subjects().size()).mapToObj(job::emptyTally).toList();
      Campaigns.run(
          job,
          "Analysing records",
          context,
          output,
          (tally, piece) -> tallies.get(job.subjectOf(piece)).add(tally));
      for (int bridge = 0; bridge < tallies.size(); bridge++) {
        BridgeResult result = tallies.get(bridge).result();
        add(
            bridge,
            result,
            details
                ? writeFragility(bridge, result)
                : result.capacitiesIn(intensity).estimate(job.seed()));
        findings.keepInFull(result);
      }
    }

    void inventory() {
      Campaigns.run(
          new InventoryJob(job, intensity, details),
          "Analysing bridges",
          context,
          output,
          (found, bridge) ->
              add(
                  bridge,
                  found.result(),
                  details ? writeFragility(bridge, found.result()) : found.fit()));
    }

    private SimulatedCapacities.Estimate writeFragility(int bridge, BridgeResult result) {
      Path folder = output.path().resolve("fragility").resolve(job.subjects().get(bridge).name());
      return result.capacitiesIn(intensity).write(folder, context);
    }

    private void add(int bridge, BridgeResult result, SimulatedCapacities.Estimate fit) {
      BridgeSummary summary = BridgeSummary.of(job.subjects().get(bridge), result, fit);
      tables.add(summary, result);
      findings.add(summary);
    }
  }
}
