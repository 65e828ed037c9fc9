package dev.fragilis.internal.motion.fault;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.PointSource;
import dev.fragilis.internal.motion.fault.SubfaultSum.Timed;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates the earthquakes of faults. A scenario's stream is named by its segment and number, so
 * every site feels the same earthquakes, and adding a fault changes no other fault's motions.
 *
 * @param step seconds between samples
 */
public record FaultSimulation(Crust crust, double step, long seed) implements Serializable {
  private record Shaking(SegmentBreak scenario, Timed timed) {}

  /** Returns a fault's motions at a site. Joint ruptures reuse those of the single segments. */
  public List<FaultMotion> motions(Fault fault, Place site) {
    List<List<Shaking>> bySegment =
        fault.segments().stream().map(segment -> shake(fault, segment, site)).toList();
    List<FaultMotion> motions = new ArrayList<>();
    for (Rupture rupture : fault.ruptures()) {
      int number = 0;
      for (Shaking first : bySegment.get(fault.segments().indexOf(rupture.segments().get(0)))) {
        if (rupture.segments().size() == 1) {
          motions.add(
              new FaultMotion(
                  rupture.name(), ++number, List.of(first.scenario()), first.timed().motion()));
          continue;
        }
        for (Shaking second : bySegment.get(1)) {
          motions.add(joint(rupture.name(), ++number, first, second, site));
        }
      }
    }
    return motions;
  }

  private List<Shaking> shake(Fault fault, Segment segment, Place site) {
    RuptureModel model = fault.model();
    SubfaultSum sum = new SubfaultSum(crust, step);
    return IntStream.range(0, fault.scenarios())
        .mapToObj(
            index -> {
              UniformRandomProvider random =
                  RandomStreams.of(seed, "rupture of " + segment.name(), index);
              SegmentBreak scenario = SegmentBreak.draw(segment, model, crust, random);
              PointSource whole = PointSource.of(scenario.moment(), model.stressDrop(), crust);
              return new Shaking(
                  scenario, sum.of(whole, scenario.subfaults(model.subfaults(), site), random));
            })
        .toList();
  }

  /** Either segment starts, and the other follows when the front has reached its hypocentre. */
  private FaultMotion joint(String source, int number, Shaking a, Shaking b, Place site) {
    boolean inOrder = RandomStreams.of(seed, "start of " + source, number).nextBoolean();
    Shaking leader = inOrder ? a : b;
    Shaking follower = inOrder ? b : a;
    double apart = a.scenario().hypocentre(site).distance(b.scenario().hypocentre(site));
    double lag =
        apart / leader.scenario().speed() + follower.timed().start() - leader.timed().start();
    return new FaultMotion(
        source,
        number,
        List.of(a.scenario(), b.scenario()),
        add(leader.timed().motion(), follower.timed().motion(), (int) Math.round(lag / step)));
  }

  private Accelerogram add(Accelerogram early, Accelerogram late, int lag) {
    if (lag < 0) {
      return add(late, early, -lag);
    }
    double[] sum = new double[Math.max(early.points(), lag + late.points())];
    System.arraycopy(early.acceleration(), 0, sum, 0, early.points());
    for (int i = 0; i < late.points(); i++) {
      sum[lag + i] += late.at(i);
    }
    return Accelerogram.of(step, sum);
  }
}
