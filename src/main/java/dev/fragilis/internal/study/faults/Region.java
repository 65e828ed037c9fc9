package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.site.ActiveFault;
import dev.fragilis.internal.hazard.site.FaultHazard;
import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultSimulation;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.study.motions.CrustFile;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Context;
import java.io.Serializable;
import java.util.List;

/**
 * The faults of a study, and how its sites' hazard and reference motions follow from them.
 *
 * @param years the coming years over which renewal rates are averaged
 * @param groupSize the number of motions that stand for each level
 */
public record Region(
    List<ActiveFault> faults, double years, FaultSimulation simulation, int groupSize)
    implements Serializable {
  /** The keys of a study file that describe a region and its levels. */
  public static final List<String> KEYS =
      List.of("faults", "attenuation", "years", "intensity", "motions_per_level", "crust", "dt");

  private static final double USUAL_YEARS = 50;
  private static final double USUAL_STEP = 0.02;
  private static final int USUAL_GROUP = 20;

  /** Reads a study's keys. A group may be as small as {@code fewestMotions}. */
  public static Region read(YamlNode study, int fewestMotions, Context context) {
    double step =
        study
            .find("dt")
            .map(dt -> Quantities.between(dt, Dimension.TIME, "0.001 s", "0.05 s"))
            .orElse(USUAL_STEP);
    return new Region(
        FaultFile.active(study, context),
        study.find("years").map(years -> years.between(1, 1000)).orElse(USUAL_YEARS),
        new FaultSimulation(CrustFile.read(study), step, context.seed()),
        study
            .find("motions_per_level")
            .map(size -> size.integer(fewestMotions, 1000))
            .orElse(USUAL_GROUP));
  }

  /** Returns the hazard at a site. */
  public FaultHazard hazardAt(Place site) {
    return FaultHazard.of(faults, site, years);
  }

  /** Returns the faults without their recurrence. */
  public List<Fault> shapes() {
    return faults.stream().map(ActiveFault::fault).toList();
  }
}
