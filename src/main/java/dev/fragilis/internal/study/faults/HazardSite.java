package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.site.FaultHazard;
import dev.fragilis.internal.motion.fault.Place;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the hazard study finds at one site.
 *
 * @param groups the motions of each level; none where the study asks for no motions
 */
record HazardSite(String name, Place place, FaultHazard hazard, List<List<GroupEntry>> groups) {
  /** Returns the source that contributes most to exceeding a level, if any can. */
  Optional<FaultHazard.Source> leader(double level) {
    return hazard.sources().stream()
        .filter(source -> source.rateAt(level) > 0)
        .max(Comparator.comparingDouble(source -> source.rateAt(level)));
  }
}
