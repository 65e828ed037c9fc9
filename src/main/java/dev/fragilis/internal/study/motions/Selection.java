package dev.fragilis.internal.study.motions;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.motion.JmaIntensity;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Console;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the damaging records, largest PGV first, as Dang et al. did. */
final class Selection {
  private static final String PAPER =
      "{pgv: 50 cm/s, or_else: {pga: 300 gal, magnitude: 6, jma_intensity: 4}, one_per_event: true, count: 100}";

  private final YamlNode place;
  private final List<Thresholds> alternatives = new ArrayList<>();
  private final boolean onePerEvent;
  private final int count;

  /** The least of each measure, in SI units; minus infinity where it is not asked for. */
  private record Thresholds(double pgv, double pga, double magnitude, double jmaIntensity) {
    static final List<String> KEYS = List.of("pgv", "pga", "magnitude", "jma_intensity");
    static final double ANY = Double.NEGATIVE_INFINITY;

    static Thresholds read(YamlNode node) {
      return new Thresholds(
          node.find("pgv").map(least -> least.quantity(Dimension.VELOCITY)).orElse(ANY),
          node.find("pga").map(least -> least.quantity(Dimension.ACCELERATION)).orElse(ANY),
          node.number("magnitude", ANY),
          node.number("jma_intensity", ANY));
    }
  }

  private Selection(YamlNode place, YamlNode rule) {
    this.place = place;
    rule.allowKeys(
        Stream.concat(Thresholds.KEYS.stream(), Stream.of("or_else", "one_per_event", "count"))
            .toList());
    alternatives.add(Thresholds.read(rule));
    rule.find("or_else")
        .ifPresent(other -> alternatives.add(Thresholds.read(other.allowKeys(Thresholds.KEYS))));
    onePerEvent = rule.find("one_per_event").map(YamlNode::flag).orElse(false);
    count = rule.find("count").map(most -> most.integer(1, 1_000_000)).orElse(Integer.MAX_VALUE);
  }

  /** Reads a mapping of criteria, or the word {@code paper}. */
  static Selection read(YamlNode node) {
    return new Selection(
        node, node.isMapping() ? node : YamlNode.parse(PAPER, node.choice("paper"), Path.of("")));
  }

  /** Chooses among candidates. The JMA intensity also takes their sister components from all. */
  List<Recording> choose(List<Recording> candidates, List<Recording> all, Console console) {
    double[] pgv = candidates.stream().mapToDouble(one -> Intensities.pgv(one.motion())).toArray();
    List<Recording> strongestFirst =
        IntStream.range(0, pgv.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -pgv[i]))
            .map(candidates::get)
            .toList();
    Set<String> events = new HashSet<>();
    List<Recording> chosen = new ArrayList<>();
    for (Recording one : strongestFirst) {
      if (chosen.size() < count
          && alternatives.stream().anyMatch(least -> meets(one, least, all))
          && (!onePerEvent || events.add(event(one)))) {
        chosen.add(one);
      }
    }
    if (chosen.isEmpty()) {
      throw place.refuse(
          "None of the " + candidates.size() + " components meets the criteria.",
          "Lower them, or give stronger records.");
    }
    console.notice(
        "Selected "
            + chosen.size()
            + " of "
            + Spelling.count(candidates.size(), "component")
            + ".");
    return chosen;
  }

  private boolean meets(Recording one, Thresholds least, List<Recording> all) {
    if (Intensities.pgv(one.motion()) < least.pgv()
        || Intensities.pga(one.motion()) < least.pga()) {
      return false;
    }
    if (least.jmaIntensity() != Thresholds.ANY
        && JmaIntensity.of(sensor(one, all)) < least.jmaIntensity()) {
      return false;
    }
    if (least.magnitude() != Thresholds.ANY && Double.isNaN(one.source().magnitude())) {
      throw unknown(one, "magnitude");
    }
    return !(one.source().magnitude() < least.magnitude());
  }

  private static List<Accelerogram> sensor(Recording one, List<Recording> all) {
    return all.stream()
        .filter(
            other ->
                other.name().equals(one.name())
                    || (!one.source().station().isEmpty()
                        && !one.source().event().isEmpty()
                        && other.source().equals(one.source())))
        .map(Recording::motion)
        .filter(motion -> motion.step() == one.motion().step())
        .toList();
  }

  private String event(Recording one) {
    if (one.source().event().isEmpty()) {
      throw unknown(one, "event");
    }
    return Spelling.fold(one.source().event());
  }

  private InputException unknown(Recording one, String what) {
    return place.refuse(
        "The selection needs the "
            + what
            + " of "
            + one.name()
            + ", which its header does not give.",
        "Add 'catalog', a table with the columns record, event and magnitude.");
  }
}
