package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Crust;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The scenarios of a study, and how many motions to simulate for each. */
final class Simulation {
  static final List<String> KEYS = List.of("scenarios", "faults", "site", "crust", "dt");

  private static final double USUAL_STEP = 0.01;
  private static final int USUAL_COUNT = 10;
  private static final int MOST_MOTIONS = 2000;
  private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}][-\\p{L}\\p{N}_.]{0,59}");

  private final double step;
  private final List<Request> requests = new ArrayList<>();
  private Optional<FaultSet> faults = Optional.empty();

  private record Request(String name, PointScenario scenario, int count) {}

  /** The motions of one scenario. */
  record Suite(String name, Scenario scenario, List<Recording> motions) {}

  private Simulation(double step) {
    this.step = step;
  }

  static Simulation read(YamlNode node, Context context) {
    var simulation =
        new Simulation(
            node.find("dt")
                .map(dt -> Quantities.between(dt, Dimension.TIME, "0.001 s", "0.05 s"))
                .orElse(USUAL_STEP));
    Crust crust = CrustFile.read(node);
    Set<String> names = new HashSet<>();
    if (node.has("faults") || node.has("site")) {
      simulation.faults = Optional.of(FaultSet.read(node, crust, names, context));
    }
    int total = simulation.faults.map(FaultSet::count).orElse(0);
    boolean onlyFaults = total > 0 && !node.has("scenarios");
    for (YamlNode item : onlyFaults ? List.<YamlNode>of() : node.get("scenarios").list()) {
      PointScenario scenario = PointScenario.read(item, crust);
      String name = item.find("name").map(YamlNode::text).orElse("scenario" + (names.size() + 1));
      if (!FILE_NAME.matcher(name).matches() || !names.add(Spelling.fold(name))) {
        throw item.refuse(
            Spelling.quote(name) + " cannot name this scenario's files.",
            "Give each scenario its own name of letters, digits and hyphens.");
      }
      int count =
          item.find("count").map(value -> value.integer(1, MOST_MOTIONS)).orElse(USUAL_COUNT);
      total += count;
      simulation.requests.add(new Request(name, scenario, count));
    }
    if (total == 0 || total > MOST_MOTIONS) {
      throw node.get(onlyFaults ? "faults" : "scenarios")
          .refuse(
              "The scenarios ask for " + total + " motions.", "Ask for 1 to " + MOST_MOTIONS + ".");
    }
    return simulation;
  }

  /** Simulates. A motion depends on the seed, its scenario's name and its number, and no more. */
  List<Suite> run(Context context) {
    List<Suite> suites = new ArrayList<>();
    try (Progress progress =
        context
            .console()
            .progress("Simulating motions", requests.stream().mapToInt(Request::count).sum())) {
      for (Request request : requests) {
        List<Recording> motions =
            Parallel.map(
                request.count(),
                context.threads(),
                index -> {
                  Recording motion = simulate(request, index, context.seed());
                  progress.advance(1);
                  return motion;
                });
        suites.add(new Suite(request.name(), request.scenario(), motions));
      }
    }
    faults.ifPresent(set -> suites.addAll(set.run(step, context)));
    return suites;
  }

  private Recording simulate(Request request, int index, long seed) {
    Accelerogram motion =
        request
            .scenario()
            .simulate(step, RandomStreams.of(seed, "motion " + request.name(), index));
    String name = String.format(Locale.ROOT, "%s-%03d.AT2", request.name(), index + 1);
    return new Recording(
        name,
        "",
        false,
        motion,
        new Recording.Source(name, request.scenario().magnitude(), "", true));
  }
}
