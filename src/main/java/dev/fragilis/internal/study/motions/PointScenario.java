package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.units.Dimension;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/** An earthquake seen as a point, at a distance in m from the site to the hypocentre. */
record PointScenario(double magnitude, double distance, double stressDrop, Crust crust)
    implements Scenario {
  private static final double USUAL_STRESS_DROP = 10e6;

  static PointScenario read(YamlNode node, Crust crust) {
    node.allowKeys("name", "count", "magnitude", "distance", "stress_drop");
    return new PointScenario(
        node.get("magnitude").between(3, 9.5),
        Quantities.between(node.get("distance"), Dimension.LENGTH, "1 km", "1000 km"),
        node.find("stress_drop")
            .map(drop -> Quantities.between(drop, Dimension.STRESS, "0.1 MPa", "200 MPa"))
            .orElse(USUAL_STRESS_DROP),
        crust);
  }

  @Override
  public String description() {
    return "Stochastic point source, magnitude "
        + Decimals.brief(magnitude)
        + " at "
        + Decimals.brief(distance / 1e3)
        + " km, stress drop "
        + Decimals.brief(stressDrop / 1e6)
        + " MPa";
  }

  /** Simulates one horizontal component, sampled every {@code step} seconds. */
  Accelerogram simulate(double step, UniformRandomProvider random) {
    return source().simulate(distance, crust, step, random);
  }

  @Override
  public Optional<DoubleUnaryOperator> target() {
    PointSource source = source();
    return Optional.of(frequency -> source.amplitude(frequency, distance, crust));
  }

  private PointSource source() {
    return PointSource.of(PointSource.momentOf(magnitude), stressDrop, crust);
  }
}
