package dev.fragilis.internal.study;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.structure.Bilinear;
import dev.fragilis.internal.structure.TwoMassBridge;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.units.Dimension;

/** Reads the masses, springs and dashpots of a two-mass bridge. */
public final class TwoMassKeys {
  /** A shorter period costs over ten thousand steps a second, and is most likely a wrong unit. */
  private static final double SHORTEST_PERIOD = 0.0005;

  private static final double LONGEST_PERIOD = 60;

  private TwoMassKeys() {}

  public static double mass(YamlNode node) {
    return Quantities.between(node, Dimension.MASS, "0.001 kg", "1e5 kt");
  }

  public static double force(YamlNode node) {
    return Quantities.between(node, Dimension.FORCE, "0.001 N", "1e12 GN");
  }

  /** Reads a component's {@code stiffness}, {@code yield_force} and {@code hardening}. */
  public static Bilinear spring(YamlNode component) {
    return new Bilinear(
        Quantities.between(component.get("stiffness"), Dimension.STIFFNESS, "1 N/m", "1e6 GN/m"),
        force(component.get("yield_force")),
        component.get("hardening").between(0, 1));
  }

  public static double damping(YamlNode component) {
    return component.get("damping").between(0, 1);
  }

  /** Returns a bridge, unless its periods show a slip in the node that described it. */
  public static TwoMassBridge requireUsualPeriods(TwoMassBridge bridge, YamlNode node) {
    if (!(bridge.secondPeriod() >= SHORTEST_PERIOD && bridge.firstPeriod() <= LONGEST_PERIOD)) {
      throw node.refuse(
          "The bridge's periods are "
              + Decimals.brief(bridge.firstPeriod())
              + " and "
              + Decimals.brief(bridge.secondPeriod())
              + " s, outside the limits of 0.0005 to 60 s.",
          "Check the units of its masses and stiffnesses. A fixed bearing needs only 100 times the pier's stiffness.");
    }
    return bridge;
  }
}
