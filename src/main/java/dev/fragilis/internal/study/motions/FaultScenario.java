package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.FaultSimulation;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.motion.fault.Rupture;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * One way for a finite fault to break, as a site feels it.
 *
 * @param distance the shortest from the site to its planes, m
 */
record FaultScenario(Rupture rupture, double distance, List<FaultMotion> motions)
    implements Scenario {
  /** Simulates every rupture of a fault. */
  static List<FaultScenario> simulate(Fault fault, Place site, FaultSimulation simulation) {
    List<FaultMotion> all = simulation.motions(fault, site);
    return fault.ruptures().stream()
        .map(
            rupture ->
                new FaultScenario(
                    rupture,
                    rupture.distanceFrom(site),
                    all.stream().filter(one -> one.source().equals(rupture.name())).toList()))
        .toList();
  }

  @Override
  public double magnitude() {
    return rupture.magnitude();
  }

  @Override
  public String description() {
    return "Stochastic finite fault, magnitude "
        + Decimals.fixed(magnitude(), 1)
        + " at "
        + Decimals.fixed(distance / 1e3, 1)
        + " km"
        + (rupture.segments().size() > 1 ? ", two segments together" : "");
  }

  /** Each rupture has its own moment and asperities, so there is no one target. */
  @Override
  public Optional<DoubleUnaryOperator> target() {
    return Optional.empty();
  }
}
