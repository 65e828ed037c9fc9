package dev.fragilis.internal.study.ida;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.structure.BearingBridge;
import dev.fragilis.internal.study.StudyBridges;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the bridges of a study: one, a few variants, or a table. */
final class Subjects {
  private Subjects() {}

  static List<Subject> read(YamlNode file, Context context, RuptureFile ruptures) {
    List<StudyBridges.Changes> all = changes(file, context);
    YamlNode common =
        file.has("bridge") || all.get(0).name().isEmpty() ? file.get("bridge") : YamlNode.mapping();
    // Every bridge is checked before any model is fitted.
    List<YamlNode> nodes =
        all.stream()
            .map(changes -> changes.applyTo(withoutReplaced(common, changes.keys())))
            .toList();
    List<BearingBridge> bridges =
        IntStream.range(0, all.size())
            .mapToObj(i -> named(all.get(i).name(), () -> BridgeFile.read(nodes.get(i))))
            .toList();
    List<Subject> subjects = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      YamlNode bearings = nodes.get(i).get("bearings");
      String name = all.get(i).name();
      subjects.add(
          new Subject(
              name,
              bridges.get(i),
              named(name, () -> ruptures.read(bearings.get("rupture_strain")))));
    }
    return subjects;
  }

  private static List<StudyBridges.Changes> changes(YamlNode file, Context context) {
    if (file.has("variants") && file.has("bridges")) {
      throw file.get("bridges")
          .refuse("There are both 'variants' and a table of 'bridges'.", "Keep one of them.");
    }
    if (file.has("bridges")) {
      return StudyBridges.rows(file.get("bridges"), BridgeFile.KEYS, context.console());
    }
    return file.find("variants")
        .map(StudyBridges::variants)
        .orElse(List.of(new StudyBridges.Changes("", YamlNode.mapping())));
  }

  /** A bridge that gives its bearings by a loop does not inherit a stiffness, and the reverse. */
  private static YamlNode withoutReplaced(YamlNode common, YamlNode changes) {
    if (!common.has("bearings") || !changes.has("bearings")) {
      return common;
    }
    YamlNode bearings = common.get("bearings");
    YamlNode changed = changes.get("bearings");
    if (changed.has("loop")) {
      bearings = bearings.without("stiffness", "yield_force");
    } else if (changed.has("stiffness") || changed.has("yield_force")) {
      bearings = bearings.without("loop");
    }
    return common.with("bearings", bearings);
  }

  /** Says which bridge a refusal is about, since its place may be the common description. */
  private static <T> T named(String name, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      if (name.isEmpty()) {
        throw e;
      }
      List<String> lines = String.valueOf(e.getMessage()).lines().toList();
      throw new InputException(
          "bridge " + name,
          lines.get(0),
          String.join(System.lineSeparator(), lines.subList(1, lines.size())));
    }
  }
}
