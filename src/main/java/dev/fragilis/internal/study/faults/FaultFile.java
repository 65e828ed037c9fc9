package dev.fragilis.internal.study.faults;

import static dev.fragilis.internal.study.StudyFiles.checked;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.hazard.site.ActiveFault;
import dev.fragilis.internal.hazard.site.Attenuation;
import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultPlane;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.motion.fault.Rupture;
import dev.fragilis.internal.motion.fault.RuptureModel;
import dev.fragilis.internal.motion.fault.Segment;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Context;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads {@code faults:}: a list, or the path of a YAML file that holds one under the same key. */
public final class FaultFile {
  private static final int USUAL_SCENARIOS = 20;
  private static final int MOST_SCENARIOS = 1000;
  private static final int MOST_JOINT_SCENARIOS = 30;
  private static final int USUAL_JOINT_SCENARIOS = 4;
  private static final double LONGEST_PLANE = 1500e3;
  private static final double FURTHEST = 2000e3;

  private FaultFile() {}

  /** Returns the faults without their recurrence, and adds their names to those that are taken. */
  public static List<Fault> shapes(YamlNode study, Set<String> names, Context context) {
    return items(study, context).stream().map(item -> fault(item, names)).toList();
  }

  /** Returns the faults with their recurrence, and their own attenuation or else the study's. */
  static List<ActiveFault> active(YamlNode study, Context context) {
    Set<String> names = new HashSet<>();
    Attenuation usual =
        study.find("attenuation").map(FaultFile::attenuation).orElse(Attenuation.ANNAKA);
    return items(study, context).stream()
        .map(
            item ->
                new ActiveFault(
                    fault(item, names),
                    recurrence(item.get("recurrence")),
                    item.find("attenuation").map(FaultFile::attenuation).orElse(usual)))
        .toList();
  }

  /** Reads {@code [longitude, latitude]}. */
  public static Place place(YamlNode node) {
    double[] both = node.isList() ? node.numbers() : new double[0];
    if (both.length != 2) {
      throw node.refuse("Expected a longitude and a latitude.", "Write them as [135.2, 34.7].");
    }
    return checked(node, () -> new Place(both[0], both[1]));
  }

  /** Refuses a site so far from a fault that its coordinates must be wrong. */
  public static void requireNear(Place site, List<Fault> faults, String where) {
    for (Fault fault : faults) {
      double distance = new Rupture(fault.segments(), 1).distanceFrom(site);
      if (!(distance <= FURTHEST)) {
        throw new InputException(
            where,
            "The site is "
                + Decimals.fixed(distance / 1e3, 0)
                + " km from the fault "
                + Spelling.quote(fault.name())
                + ".",
            "Give the longitude first, in degrees east, and leave out faults beyond 2000 km.");
      }
    }
  }

  private static List<YamlNode> items(YamlNode study, Context context) {
    YamlNode node = study.get("faults");
    if (node.isText()) {
      node = context.readYaml(node.path()).get("faults");
    }
    if (node.list().isEmpty()) {
      throw node.refuse("There are no faults.", "List at least one.");
    }
    return node.list();
  }

  private static Fault fault(YamlNode node, Set<String> names) {
    List<String> common = List.of("name", "scenarios", "rupture", "recurrence", "attenuation");
    List<String> own = node.has("segments") ? List.of("segments") : List.of("magnitude", "planes");
    node.allowKeys(Stream.concat(common.stream(), own.stream()).toList());
    RuptureModel model = node.find("rupture").map(FaultFile::model).orElse(RuptureModel.USUAL);
    Optional<YamlNode> scenarios = node.find("scenarios");
    if (!node.has("segments")) {
      int count = scenarios.map(value -> value.integer(1, MOST_SCENARIOS)).orElse(USUAL_SCENARIOS);
      return Fault.of(segment(node, names), model, count);
    }
    String name = StudyFiles.name(node.get("name").text(), node.place(), names);
    List<YamlNode> parts = node.get("segments").list();
    if (parts.size() != 2) {
      throw node.get("segments")
          .refuse(
              "Expected two segments, but found " + parts.size() + ".",
              "Give one segment as 'magnitude' and 'planes'; join more into two.");
    }
    parts.forEach(part -> part.allowKeys("name", "magnitude", "planes", "alone"));
    List<Segment> segments = parts.stream().map(part -> segment(part, names)).toList();
    List<Double> alone = parts.stream().map(part -> part.get("alone").between(0, 1)).toList();
    int count =
        scenarios
            .map(value -> value.integer(1, MOST_JOINT_SCENARIOS))
            .orElse(USUAL_JOINT_SCENARIOS);
    return checked(node.get("segments"), () -> new Fault(name, segments, alone, model, count));
  }

  private static Segment segment(YamlNode node, Set<String> names) {
    String name = StudyFiles.name(node.get("name").text(), node.place(), names);
    List<FaultPlane> planes = node.get("planes").list().stream().map(FaultFile::plane).toList();
    return checked(node, () -> new Segment(name, node.get("magnitude").between(4, 9.5), planes));
  }

  private static FaultPlane plane(YamlNode node) {
    node.allowKeys("from", "to", "top", "width", "dip");
    FaultPlane plane =
        checked(
            node,
            () ->
                new FaultPlane(
                    place(node.get("from")),
                    place(node.get("to")),
                    Quantities.between(node.get("top"), Dimension.LENGTH, "0 km", "700 km"),
                    Quantities.between(node.get("width"), Dimension.LENGTH, "0.5 km", "400 km"),
                    node.find("dip").map(dip -> dip.between(2, 90)).orElse(90.0)));
    if (plane.length() > LONGEST_PLANE) {
      throw node.refuse(
          "The plane is " + Decimals.fixed(plane.length() / 1e3, 0) + " km long.",
          "Check its ends, each of which is [longitude, latitude].");
    }
    return plane;
  }

  private static RuptureModel model(YamlNode node) {
    node.allowKeys("stress_drop", "asperity_area", "asperities", "cov", "speed", "subfaults");
    RuptureModel usual = RuptureModel.USUAL;
    double[] speed =
        node.find("speed")
            .map(YamlNode::numbers)
            .orElse(new double[] {usual.slowest(), usual.fastest()});
    if (speed.length < 1 || speed.length > 2) {
      throw node.get("speed").refuse("Expected one speed, or a range.", "Write it as [0.65, 0.8].");
    }
    return checked(
        node,
        () ->
            new RuptureModel(
                node.find("stress_drop")
                    .map(drop -> Quantities.between(drop, Dimension.STRESS, "0.1 MPa", "200 MPa"))
                    .orElse(usual.stressDrop()),
                node.number("asperity_area", usual.asperityArea()),
                node.find("asperities")
                    .map(list -> Arrays.stream(list.numbers()).boxed().toList())
                    .orElse(usual.asperities()),
                node.number("cov", usual.cov()),
                speed[0],
                speed[speed.length - 1],
                node.find("subfaults")
                    .map(count -> count.integer(1, 10_000))
                    .orElse(usual.subfaults())));
  }

  private static Recurrence recurrence(YamlNode node) {
    if (node.has("annual_rate")) {
      return new Poisson(node.allowKeys("annual_rate").get("annual_rate").positive());
    }
    double interval =
        node.allowKeys("annual_rate", "mean_interval", "aperiodicity", "elapsed")
            .get("mean_interval")
            .between(1, 1e7);
    if (!node.has("aperiodicity") && !node.has("elapsed")) {
      return new Poisson(1 / interval);
    }
    return new BrownianPassageTime(
        interval, node.get("aperiodicity").between(0.01, 2), node.get("elapsed").between(0, 1e7));
  }

  private static Attenuation attenuation(YamlNode node) {
    YamlNode settings = node.isText() ? YamlNode.mapping().with("relation", node) : node;
    settings.allowKeys("relation", "sigma", "truncation", "coefficients");
    Attenuation usual =
        settings.get("relation").choice("annaka", "fukushima-tanaka").equals("annaka")
            ? Attenuation.ANNAKA
            : Attenuation.FUKUSHIMA_TANAKA;
    YamlNode own = StudyFiles.section(settings, "coefficients", "a", "b", "c", "d", "e", "k", "f");
    return checked(
        node,
        () ->
            new Attenuation(
                own.number("a", usual.a()),
                own.number("b", usual.b()),
                own.number("c", usual.c()),
                own.number("d", usual.d()),
                own.number("e", usual.e()),
                own.number("k", usual.k()),
                own.number("f", usual.f()),
                settings.find("sigma").map(sigma -> sigma.between(0.001, 1)).orElse(usual.sigma()),
                settings.number("truncation", usual.truncation())));
  }
}
