package dev.fragilis.internal.study.transitions;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.risk.transition.FirstPassage;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.StudyBridges;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Posteriors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The damage states of a pier and its bearing through one earthquake (Yasumoto and others). */
public final class TransitionsStudy implements Study {
  /** The name of the case with no retrofit. */
  static final String AS_BUILT = "as built";

  private static final List<String> DIRECTIONS = List.of("along", "across");
  private static final int DRAWS = 200;
  private static final int MOST_INTERVALS = 20_000;

  @Override
  public List<String> keys() {
    return List.of(
        "motions",
        "intensity",
        "first_passage",
        "interval",
        "window",
        "along",
        "across",
        "retrofits",
        "draws",
        Posteriors.ACCEPT_KEY);
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    String method =
        file.find("first_passage")
            .map(node -> node.choice("vanmarcke", "poisson", "counted"))
            .orElse("vanmarcke");
    FirstPassage formula = FirstPassage.valueOf(method.toUpperCase(Locale.ROOT));
    double interval = seconds(file, "interval", 0.5);
    if (DIRECTIONS.stream().noneMatch(file::has)) {
      throw file.refuse(
          "The study has neither 'along' nor 'across'.",
          "Describe the pier and the bearing in one direction, or in both.");
    }
    Findings findings = new Findings(context);
    Inputs inputs =
        new Inputs(
            file,
            file.find("draws").map(node -> node.integer(2, 10_000)).orElse(DRAWS),
            context,
            findings);
    Responses responses = new Responses(file, context);
    DirectionFile reader = new DirectionFile(inputs, responses, seconds(file, "window", 2));
    List<Course> courses = new ArrayList<>();
    for (StudyBridges.Changes changes : cases(file)) {
      for (String name : DIRECTIONS.stream().filter(changes.keys()::has).toList()) {
        Direction direction = reader.read(name, changes.applyTo(file).get(name));
        if (direction.duration() / interval > MOST_INTERVALS) {
          throw file.find("interval")
              .orElse(file)
              .refuse(
                  "That makes over " + MOST_INTERVALS + " intervals.",
                  "Lengthen 'interval', or check the unit of time.");
        }
        courses.addAll(Course.of(changes.name(), direction, formula, interval));
      }
    }
    TransitionTables.write(courses, output);
    TransitionSummary.tell(courses, responses.description(), findings);
    findings.report("Damage transitions", output, page -> TransitionPlots.addTo(page, courses));
    return Outcome.DONE;
  }

  private static double seconds(YamlNode file, String key, double fallback) {
    return file.find(key)
        .map(node -> Quantities.between(node, Dimension.TIME, "0.001 s", "600 s"))
        .orElse(fallback);
  }

  /**
   * The bridge as built, and then each retrofit, which is run in the directions that it changes.
   */
  private static List<StudyBridges.Changes> cases(YamlNode file) {
    List<StudyBridges.Changes> cases =
        new ArrayList<>(List.of(new StudyBridges.Changes(AS_BUILT, file)));
    for (StudyBridges.Changes retrofit :
        file.find("retrofits").map(StudyBridges::variants).orElse(List.of())) {
      retrofit.keys().allowKeys(DIRECTIONS.stream().filter(file::has).toList());
      if (retrofit.name().equals(AS_BUILT) || retrofit.keys().entries().isEmpty()) {
        throw retrofit
            .keys()
            .refuse(
                "A retrofit needs a name of its own, and must change something.",
                "Put what it changes under 'along' or 'across'.");
      }
      cases.add(retrofit);
    }
    return cases;
  }
}
