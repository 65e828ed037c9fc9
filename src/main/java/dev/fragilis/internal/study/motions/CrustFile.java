package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.units.Dimension;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code crust:}, whose keys change those of generic rock. */
public final class CrustFile {
  private CrustFile() {}

  /** Returns the crust of a study, or generic rock where the study has no such key. */
  public static Crust read(YamlNode study) {
    Crust usual = Crust.GENERIC_ROCK;
    YamlNode node =
        study
            .find("crust")
            .orElse(YamlNode.mapping())
            .allowKeys(
                "density",
                "shear_velocity",
                "q",
                "q_exponent",
                "crossover",
                "kappa",
                "amplification");
    return new Crust(
        node.find("density")
            .map(value -> Quantities.between(value, Dimension.DENSITY, "1 t/m3", "6 t/m3"))
            .orElse(usual.density()),
        node.find("shear_velocity")
            .map(value -> Quantities.between(value, Dimension.VELOCITY, "1 km/s", "7 km/s"))
            .orElse(usual.shearVelocity()),
        node.find("q").map(value -> value.between(10, 1e6)).orElse(usual.quality()),
        node.find("q_exponent").map(value -> value.between(0, 1.5)).orElse(usual.qualityExponent()),
        node.find("crossover")
            .map(value -> Quantities.between(value, Dimension.LENGTH, "1 km", "10000 km"))
            .orElse(usual.crossover()),
        node.find("kappa")
            .map(value -> Quantities.between(value, Dimension.TIME, "0 s", "1 s"))
            .orElse(usual.kappa()),
        node.find("amplification").map(CrustFile::gains).orElse(usual.amplification()));
  }

  private static List<Crust.Gain> gains(YamlNode node) {
    if (node.isNumber()) {
      return List.of(new Crust.Gain(1, node.between(0.01, 100)));
    }
    List<Crust.Gain> gains = new ArrayList<>();
    for (YamlNode pair : node.list()) {
      List<YamlNode> both = pair.list();
      if (both.size() != 2
          || (!gains.isEmpty()
              && both.get(0).number() <= gains.get(gains.size() - 1).frequency())) {
        throw pair.refuse(
            "Expected a frequency in Hz, above the one before, and its factor.",
            "Write them as [[0.1, 1], [1, 1.6], [10, 2.8]].");
      }
      gains.add(new Crust.Gain(both.get(0).positive(), both.get(1).between(0.01, 100)));
    }
    return gains;
  }
}
