package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultMotion;
import dev.fragilis.internal.motion.fault.FaultSimulation;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.study.faults.FaultFile;
import dev.fragilis.internal.study.motions.Simulation.Suite;
import dev.fragilis.internal.workflow.Context;
import java.util.List;
import java.util.Set;

/** The finite faults of a motions study, and the site that they shake. */
record FaultSet(List<Fault> faults, Place site, Crust crust) {
  static FaultSet read(YamlNode study, Crust crust, Set<String> names, Context context) {
    List<Fault> faults = FaultFile.shapes(study, names, context);
    Place site = FaultFile.place(study.get("site"));
    FaultFile.requireNear(site, faults, study.get("site").place());
    return new FaultSet(faults, site, crust);
  }

  int count() {
    return faults.stream().mapToInt(Fault::motionCount).sum();
  }

  /** Returns a suite for each way in which each fault breaks. */
  List<Suite> run(double step, Context context) {
    var simulation = new FaultSimulation(crust, step, context.seed());
    try (Progress progress = context.console().progress("Simulating faults", faults.size())) {
      return Parallel.map(
              faults.size(),
              context.threads(),
              index -> {
                List<FaultScenario> scenarios =
                    FaultScenario.simulate(faults.get(index), site, simulation);
                progress.advance(1);
                return scenarios;
              })
          .stream()
          .flatMap(List::stream)
          .map(
              one ->
                  new Suite(
                      one.rupture().name(),
                      one,
                      one.motions().stream().map(FaultSet::recording).toList()))
          .toList();
    }
  }

  private static Recording recording(FaultMotion one) {
    String name = one.name() + ".AT2";
    return new Recording(
        name, "", false, one.motion(), new Recording.Source(name, one.magnitude(), "", true));
  }
}
