package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.study.motions.IntensityLevels;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The records of a study, and the levels to which each is scaled. */
final class Shaking implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Accelerogram[] records;
  private final double[] levels;

  /** Takes records that have been scaled to an intensity of 1 in the unit of the levels. */
  Shaking(List<Accelerogram> records, double[] levels) {
    this.records = records.toArray(new Accelerogram[0]);
    this.levels = levels.clone();
  }

  static Shaking of(List<Recording> recordings, IntensityLevels levels, YamlNode place) {
    List<Accelerogram> records = new ArrayList<>();
    for (Recording one : recordings) {
      double factor = 1 / levels.of(one.motion());
      if (!Double.isFinite(factor * Intensities.pga(one.motion()))) {
        throw place.refuse(
            one.label() + " has a " + levels.intensity().name() + " of 0, so it cannot be scaled.",
            "Leave it out.");
      }
      records.add(one.motion().scaled(factor));
    }
    return new Shaking(records, levels.values());
  }

  int recordCount() {
    return records.length;
  }

  Accelerogram record(int index) {
    return records[index];
  }

  double[] levels() {
    return levels.clone();
  }
}
