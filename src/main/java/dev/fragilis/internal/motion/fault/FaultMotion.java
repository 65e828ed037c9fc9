package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.motion.Accelerogram;
import java.io.Serializable;
import java.util.List;

/**
 * One simulated earthquake at one site.
 *
 * @param source the name of its {@link Rupture}
 * @param number its number among the motions of that source, from 1
 * @param scenarios how each segment broke
 */
public record FaultMotion(String source, int number, List<Scenario> scenarios, Accelerogram motion)
    implements Serializable {
  public FaultMotion {
    scenarios = List.copyOf(scenarios);
  }

  /** Returns a name that no other motion of the site has. */
  public String name() {
    return source + "-" + number;
  }

  /** Returns the moment magnitude of the moments that were drawn. */
  public double magnitude() {
    return Rupture.magnitudeOf(scenarios.stream().mapToDouble(Scenario::moment).sum());
  }
}
