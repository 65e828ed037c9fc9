package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.hazard.site.ActiveFault;
import dev.fragilis.internal.hazard.site.FaultHazard;
import dev.fragilis.internal.hazard.site.FaultHazard.Source;
import dev.fragilis.internal.hazard.site.MotionGroup;
import dev.fragilis.internal.hazard.site.MotionGroup.Member;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.PeerWriter;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@code study: hazard}: sites' PGA hazard from faults, and the motions for each level of it. */
public final class HazardStudy implements Study {
  /** Other studies integrate the sources' curves, so those get a fine, wide grid of their own. */
  private static final double[] FINE_LEVELS = PgaLevels.spaced(0.01, 100, 121);

  @Override
  public List<String> keys() {
    return Stream.concat(Region.KEYS.stream(), Stream.of("sites")).toList();
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    Region region = Region.read(file, 0, context);
    PgaLevels levels = PgaLevels.read(file);
    Map<String, Place> places = new LinkedHashMap<>();
    StudyFiles.named(file.get("sites"), "site")
        .forEach(
            (name, site) -> {
              Place place =
                  FaultFile.place(site.isMapping() ? site.allowKeys("at").get("at") : site);
              FaultFile.requireNear(place, region.shapes(), site.place());
              places.put(name, place);
            });
    List<HazardSite> sites = new ArrayList<>();
    try (Progress progress = context.console().progress("Sites", places.size())) {
      places.forEach(
          (name, place) -> {
            sites.add(survey(name, place, region, levels, context, output));
            progress.advance(1);
          });
    }
    writeSources(sites, region, output);
    writeCurves(sites, region, levels, output);
    writeContributions(sites, region, levels, output);
    Optional<String> warning = writeGroups(sites, region, levels, output);
    record.put("measure", "pga").put("unit", levels.unit().unit()).put("years", region.years());

    var findings = new Findings(context);
    warning.ifPresent(findings::warn);
    new HazardReport(region, levels, sites).tell(findings, output);
    return Outcome.DONE;
  }

  /** Finds a site's hazard and groups, and writes the motions that the groups use. */
  private static HazardSite survey(
      String name,
      Place place,
      Region region,
      PgaLevels levels,
      Context context,
      OutputFolder output) {
    FaultHazard hazard = region.hazardAt(place);
    if (region.groupSize() == 0) {
      return new HazardSite(name, place, hazard, List.of());
    }
    List<Fault> faults = region.shapes();
    List<List<FaultMotion>> motions =
        Parallel.map(
            faults.size(),
            context.threads(),
            i -> region.simulation().motions(faults.get(i), place));
    Set<String> written = new HashSet<>();
    List<List<GroupEntry>> groups = new ArrayList<>();
    for (double level : levels.si()) {
      List<Member> members =
          MotionGroup.of(
                  hazard, level, fault -> motions.get(faults.indexOf(fault)), region.groupSize())
              .members();
      groups.add(members.stream().map(GroupEntry::of).toList());
      for (Member member : members) {
        FaultMotion motion = member.original();
        if (written.add(motion.name())) {
          output.write(
              "records/" + name + "/" + motion.name() + ".AT2",
              PeerWriter.simulated(
                  motion.motion(),
                  "Stochastic finite fault " + motion.source() + " at the site " + name));
        }
      }
    }
    return new HazardSite(name, place, hazard, groups);
  }

  /** Writes the table that the risk and retrofit studies read. */
  private static void writeSources(List<HazardSite> sites, Region region, OutputFolder output) {
    try (var csv =
        CsvWriter.create(
            output.file("sources.csv"),
            "site",
            "source",
            "measure",
            "unit",
            "im",
            "annual_rate",
            "p_given_event",
            "mean_interval",
            "aperiodicity",
            "elapsed")) {
      for (HazardSite site : sites) {
        for (ActiveFault fault : region.faults()) {
          for (double level : FINE_LEVELS) {
            csv.text(site.name()).text(fault.fault().name()).text("pga").text("m/s2").number(level);
            csv.numbers(recurrenceCells(fault.recurrence(), site.hazard().perEvent(fault, level)))
                .endRow();
          }
        }
      }
    }
  }

  private static double[] recurrenceCells(Recurrence recurrence, double perEvent) {
    double none = Double.NaN;
    return recurrence instanceof BrownianPassageTime renewal
        ? new double[] {
          none, perEvent, renewal.meanInterval(), renewal.aperiodicity(), renewal.elapsed()
        }
        : new double[] {recurrence.count(1).mean() * perEvent, none, none, none, none};
  }

  private static void writeCurves(
      List<HazardSite> sites, Region region, PgaLevels levels, OutputFolder output) {
    try (var csv =
        CsvWriter.create(
            output.file("hazard.csv"),
            "site",
            "measure",
            "unit",
            "im",
            "annual_rate",
            "probability")) {
      double[] si = levels.si();
      for (HazardSite site : sites) {
        SiteHazard curves = site.hazard().tabulated(site.name(), si);
        for (int l = 0; l < si.length; l++) {
          csv.text(site.name())
              .text("pga")
              .text(levels.unit().unit())
              .number(levels.stated().get(l));
          csv.numbers(
                  site.hazard().rateAt(si[l]), curves.probabilityOfExceeding(si[l], region.years()))
              .endRow();
        }
      }
    }
  }

  private static void writeContributions(
      List<HazardSite> sites, Region region, PgaLevels levels, OutputFolder output) {
    try (var csv =
        CsvWriter.create(
            output.file("contributions.csv"),
            "site",
            "level",
            "source",
            "annual_rate",
            "share",
            "seats")) {
      double[] si = levels.si();
      for (HazardSite site : sites) {
        for (int l = 0; l < si.length; l++) {
          double[] shares = site.hazard().contributions(si[l]);
          int[] seats = MotionGroup.seats(site.hazard(), si[l], region.groupSize());
          for (int s = 0; s < shares.length; s++) {
            Source source = site.hazard().sources().get(s);
            csv.text(site.name()).number(levels.stated().get(l)).text(source.rupture().name());
            csv.numbers(source.rateAt(si[l]), shares[s], seats[s]).endRow();
          }
        }
      }
    }
  }

  private static Optional<String> writeGroups(
      List<HazardSite> sites, Region region, PgaLevels levels, OutputFolder output) {
    if (region.groupSize() == 0) {
      return Optional.empty();
    }
    try (var table = new GroupTable(output)) {
      for (HazardSite site : sites) {
        for (int l = 0; l < levels.size(); l++) {
          table.add(site.name(), levels.stated().get(l), site.groups().get(l));
        }
      }
      return table.warning();
    }
  }
}
