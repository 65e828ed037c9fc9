package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.structure.BearingBridge;
import dev.fragilis.internal.structure.Bilinear;
import dev.fragilis.internal.study.TwoMassKeys;
import dev.fragilis.internal.units.Dimension;
import java.util.List;

/** Reads the {@code bridge:} of a study. */
public final class BridgeFile {
  static final List<String> KEYS = List.of("deck_mass", "pier", "bearings");

  private static final int MOST_BEARINGS = 10_000;

  private BridgeFile() {}

  /** Returns the bridge, without its rupture strains. */
  public static BearingBridge read(YamlNode node) {
    node.allowKeys(KEYS);
    var bridge =
        new BearingBridge(
            TwoMassKeys.mass(node.get("deck_mass")),
            pier(node.get("pier")),
            bearings(node.get("bearings")));
    TwoMassKeys.requireUsualPeriods(bridge.dynamics(), node);
    return bridge;
  }

  private static BearingBridge.Pier pier(YamlNode node) {
    node.allowKeys("mass", "stiffness", "yield_force", "hardening", "damping", "ductility_limit");
    return new BearingBridge.Pier(
        TwoMassKeys.mass(node.get("mass")),
        TwoMassKeys.spring(node),
        TwoMassKeys.damping(node),
        node.get("ductility_limit").positive());
  }

  private static BearingBridge.Bearings bearings(YamlNode node) {
    node.allowKeys(
        "count",
        "stiffness",
        "yield_force",
        "loop",
        "hardening",
        "damping",
        "rubber_thickness",
        "rupture_strain",
        "fails_at");
    int count = node.get("count").integer(1, MOST_BEARINGS);
    return new BearingBridge.Bearings(
        count,
        node.has("loop") ? fromLoop(node).times(count) : TwoMassKeys.spring(node),
        TwoMassKeys.damping(node),
        Quantities.between(node.get("rubber_thickness"), Dimension.LENGTH, "0.1 mm", "5 m"),
        node.find("fails_at").map(value -> value.integer(1, count)).orElse(1));
  }

  /** Identifies one bearing from its test loop. */
  private static Bilinear fromLoop(YamlNode node) {
    YamlNode loop = node.get("loop").allowKeys("intercept", "peak_force", "peak_displacement");
    if (node.has("stiffness") || node.has("yield_force")) {
      throw loop.refuse(
          "The loop gives the stiffness and yield force, and so do their own keys.",
          "Keep either 'loop', or 'stiffness' and 'yield_force'.");
    }
    double intercept = TwoMassKeys.force(loop.get("intercept"));
    double peakForce = TwoMassKeys.force(loop.get("peak_force"));
    double peakDisplacement =
        Quantities.between(loop.get("peak_displacement"), Dimension.LENGTH, "0.1 mm", "5 m");
    if (peakForce <= intercept) {
      throw loop.refuse(
          "The peak force is not above the intercept.",
          "Give the force at zero displacement as 'intercept'.");
    }
    Bilinear rule =
        Bilinear.fromLoop(
            intercept, peakForce, peakDisplacement, node.get("hardening").between(0.001, 0.999));
    if (rule.yieldDisplacement() >= peakDisplacement) {
      throw loop.refuse(
          "With this hardening the bearing would not have yielded in the test.",
          "Lower 'hardening', or check the loop.");
    }
    return rule;
  }
}
