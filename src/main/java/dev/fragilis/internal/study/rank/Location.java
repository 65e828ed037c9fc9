package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.structure.pier.PierModel;
import dev.fragilis.internal.study.soil.Ground;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * A place with its soil. Its bridges share their motions and soil columns.
 *
 * @param site the name of the site whose soil it has
 * @param soils which profiles the bridges are analysed on
 */
record Location(
    String site, Place place, Ground ground, List<SoilChoice> soils, List<Bridge> bridges)
    implements Serializable {
  /** The mean profile, or a random one for each sample. */
  enum SoilChoice {
    MEAN,
    RANDOM;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A bridge, which is known by its pier.
   *
   * @param type the name of the pier that it is, or differs from
   */
  record Bridge(String name, String type, PierModel model) implements Serializable {}

  /** Returns the name of a bridge's results, which tells the soils apart where there are two. */
  String nameOf(Bridge bridge, SoilChoice soil) {
    return bridge.name() + (soils.size() > 1 && soil == SoilChoice.RANDOM ? "-random" : "");
  }
}
