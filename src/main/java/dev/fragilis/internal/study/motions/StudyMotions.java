package dev.fragilis.internal.study.motions;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.RecordFiles;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.io.record.Unstated;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code motions:} of a study. */
public final class StudyMotions {
  private StudyMotions() {}

  /** Returns the components that a study is to use: at least one, and none of them all zeros. */
  public static List<Recording> read(YamlNode node, Context context) {
    YamlNode motions = node.isMapping() ? node : YamlNode.mapping().with("files", node);
    motions.allowKeys("files", "unit", "dt", "simulate", "vertical", "catalog", "select");
    if (!motions.has("files") && !motions.has("simulate")) {
      throw node.refuse("No motions are given.", "Add 'files', or 'simulate'.");
    }
    List<Recording> all = new ArrayList<>();
    motions
        .find("files")
        .ifPresent(
            files ->
                all.addAll(
                    RecordFiles.readAll(
                        files.files(),
                        Unstated.ofKeys(motions),
                        context.threads(),
                        context.console()::warn)));
    motions.find("simulate").ifPresent(spec -> all.addAll(simulate(spec, context)));
    List<Recording> known =
        motions.find("catalog").map(table -> Catalog.apply(table.table(), all)).orElse(all);
    boolean vertical = motions.find("vertical").map(YamlNode::flag).orElse(false);
    List<Recording> wanted = known.stream().filter(one -> vertical || !one.vertical()).toList();
    if (wanted.isEmpty()) {
      throw node.refuse(
          "Every component is vertical.", "Give horizontal ones, or add 'vertical: true'.");
    }
    if (wanted.size() < known.size()) {
      context
          .console()
          .notice(
              Spelling.count(known.size() - wanted.size(), "vertical component")
                  + " left out; 'vertical: true' keeps them.");
    }
    List<Recording> chosen =
        motions
            .find("select")
            .map(rule -> Selection.read(rule).choose(wanted, known, context.console()))
            .orElse(wanted);
    for (Recording one : chosen) {
      if (Intensities.pga(one.motion()) == 0) {
        throw node.refuse(one.label() + " is all zeros, so it cannot be scaled.", "Leave it out.");
      }
    }
    return chosen;
  }

  /**
   * Returns how many motions there are, and how many are simulated: {@code 40 simulated motions}.
   */
  public static String describe(List<Recording> motions) {
    long simulated = motions.stream().filter(one -> one.source().simulated()).count();
    return simulated == motions.size()
        ? Spelling.count(simulated, "simulated motion")
        : Spelling.count(motions.size(), "record")
            + (simulated > 0 ? " (" + simulated + " of them simulated)" : "");
  }

  /** Simulates what a mapping describes, or what a {@code study: motions} file does. */
  private static List<Recording> simulate(YamlNode spec, Context context) {
    YamlNode described = spec;
    if (!spec.isMapping()) {
      YamlNode file = context.readYaml(spec.path());
      file.get("study").choice("motions");
      described = file.without("study", "periods");
    }
    return Simulation.read(described.allowKeys(Simulation.KEYS), context).run(context).stream()
        .flatMap(suite -> suite.motions().stream())
        .toList();
  }
}
