package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.study.motions.StudyMotions;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** What a study has to say, in the words and the table that terminal and report share. */
final class IdaFindings {
  private static final int MOST_ROWS = 24;
  private static final int FEW_RECORDS = 10;

  private final RecordJob job;
  private final List<Recording> records;
  private final Intensity intensity;
  private final List<BridgeSummary> bridges = new ArrayList<>();
  private final List<BridgeResult> inFull = new ArrayList<>();

  IdaFindings(RecordJob job, List<Recording> records, Intensity intensity) {
    this.job = job;
    this.records = records;
    this.intensity = intensity;
  }

  void add(BridgeSummary bridge) {
    bridges.add(bridge);
  }

  void keepInFull(BridgeResult result) {
    inFull.add(result);
  }

  RecordJob job() {
    return job;
  }

  List<Recording> records() {
    return records;
  }

  Intensity intensity() {
    return intensity;
  }

  List<BridgeSummary> bridges() {
    return bridges;
  }

  /** Returns every bridge's curves, or none for an inventory. */
  List<BridgeResult> inFull() {
    return inFull;
  }

  boolean passed() {
    return bridges.stream().allMatch(BridgeSummary::passed);
  }

  void tell(Findings findings) {
    findings.table(basis() + " " + caption(), headers(), rows());
    findings.answer(answer() + " " + uncertainty());
    findings.verdict(passed(), verdict());
    cautions().forEach(findings::warn);
  }

  private String basis() {
    double[] levels = job.shaking().levels();
    int samples =
        job.subjects().stream()
            .mapToInt(subject -> subject.samplesNeeded(job.samples()))
            .max()
            .orElse(1);
    return (bridges.size() > 1 ? bridges.size() + " bridges under " : "")
        + StudyMotions.describe(records)
        + " at "
        + Spelling.count(levels.length, "level")
        + " of "
        + intensity.name()
        + " up to "
        + Decimals.brief(levels[levels.length - 1])
        + " "
        + intensity.unit()
        + (samples > 1 ? ", with " + samples + " samples of the bearings." : ".");
  }

  private String answer() {
    List<BridgeSummary> sorted = weakestFirst();
    BridgeSummary weakest = sorted.get(0);
    BridgeSummary strongest = sorted.get(sorted.size() - 1);
    if (sorted.size() > 1) {
      return "The median capacity runs from "
          + amount(weakest.fit().median())
          + " for "
          + weakest.name()
          + " to "
          + amount(strongest.fit().median())
          + " for "
          + strongest.name()
          + ".";
    }
    SimulatedCapacities.Estimate fit = weakest.fit();
    String mode =
        Double.isNaN(weakest.bearingFirst())
            ? ""
            : weakest.bearingFirst() > 0.5
                ? " The bearings mostly fail first."
                : " The pier mostly fails first.";
    return "The median capacity is a "
        + intensity.name()
        + " of "
        + amount(fit.median())
        + " (90% interval "
        + span(fit)
        + ")."
        + mode;
  }

  private String uncertainty() {
    if (job.subjects().stream().allMatch(subject -> subject.draws().size() == 1)) {
      return "The rupture strains were given, not inferred, so the interval reflects the number of records alone.";
    }
    double most = bridges.stream().mapToDouble(bridge -> bridge.fit().sharedPart()).max().orElse(0);
    return "The bearing posterior causes "
        + (bridges.size() > 1 ? "up to " : "")
        + Percent.whole(most)
        + " of the variance of a median, and the number of records the rest.";
  }

  private String verdict() {
    if (passed()) {
      return "Every analysis settled to within 1%, and every fit passed its checks.";
    }
    List<String> faults = new ArrayList<>();
    if (bridges.stream().anyMatch(bridge -> bridge.unresolved() > 0)) {
      faults.add(
          "Some analyses"
              + of(bridge -> bridge.unresolved() > 0)
              + " did not settle as the step shrank. They count as neither failure nor survival: see 'unresolved' in failure.csv.");
    }
    if (bridges.stream().anyMatch(bridge -> !bridge.fit().passed())) {
      faults.add(
          "The fragility fit"
              + of(bridge -> !bridge.fit().passed())
              + " failed its checks: give more records, or levels that bracket the failures.");
    }
    return String.join(" ", faults);
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (bridges.stream().anyMatch(bridge -> bridge.highest() < 0.5)) {
      cautions.add(
          "Fewer than half of the analyses"
              + of(bridge -> bridge.highest() < 0.5)
              + " fail at any level, so the median is extrapolated. Add higher levels.");
    }
    if (bridges.stream().anyMatch(bridge -> bridge.lowest() >= 0.5)) {
      cautions.add(
          "Half of the analyses"
              + of(bridge -> bridge.lowest() >= 0.5)
              + " fail at the lowest level, so the median is extrapolated. Add lower levels.");
    }
    if (records.size() < FEW_RECORDS) {
      cautions.add(
          "With "
              + Spelling.count(records.size(), "record")
              + ", the fitted fragility leans on its default priors.");
    }
    return cautions;
  }

  private List<String> headers() {
    return List.of(
        "bridge",
        "period (s)",
        "50% fail at",
        "by bearing",
        "median",
        "90% interval",
        "beta",
        "from posterior");
  }

  private String caption() {
    return (bridges.size() > MOST_ROWS
            ? "The " + MOST_ROWS + " weakest; bridges.csv has them all. "
            : "")
        + intensity.name()
        + " is in "
        + intensity.unit()
        + ". Median and beta are of the fitted lognormal; the last column is the bearing posterior's share of the median's variance.";
  }

  private List<List<String>> rows() {
    List<BridgeSummary> shown =
        bridges.size() > MOST_ROWS ? weakestFirst().subList(0, MOST_ROWS) : bridges;
    return shown.stream()
        .map(
            bridge ->
                List.of(
                    bridge.name().isEmpty() ? "-" : bridge.name(),
                    Decimals.significant(bridge.period(), 3),
                    Decimals.significant(bridge.levelAtHalf(), 3),
                    Percent.whole(bridge.bearingFirst()),
                    Decimals.significant(bridge.fit().median(), 3),
                    span(bridge.fit()),
                    Decimals.fixed(bridge.fit().beta(), 2),
                    Percent.whole(bridge.fit().sharedPart())))
        .toList();
  }

  List<BridgeSummary> weakestFirst() {
    return bridges.stream()
        .sorted(Comparator.comparingDouble(bridge -> bridge.fit().median()))
        .toList();
  }

  String amount(double level) {
    return Decimals.significant(level, 3) + " " + intensity.unit();
  }

  /** Names the bridges that something is true of, where there are several. */
  private String of(Predicate<BridgeSummary> test) {
    return bridges.size() == 1
        ? ""
        : " of " + Spelling.list(bridges.stream().filter(test).map(BridgeSummary::name).toList());
  }

  private static String span(SimulatedCapacities.Estimate fit) {
    return Decimals.significant(fit.lower(), 3) + " to " + Decimals.significant(fit.upper(), 3);
  }
}
