package dev.fragilis.internal.study.network;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.network.Consequences;
import dev.fragilis.internal.risk.network.Link;
import dev.fragilis.internal.risk.network.Network;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the classes, structures and routes of an event-tree study. */
final class NetworkFile {
  static final List<String> ROLES =
      List.of("structure", "section", "class", "value", "amplification");

  /** The work of a route doubles with each section that it names twice. */
  private static final int MOST_REPEATED = 8;

  private static final int MOST_PARTS = 10_000;

  private final List<Network.Kind> kinds = new ArrayList<>();
  private final List<Network.Structure> structures = new ArrayList<>();
  private final List<String> sections = new ArrayList<>();
  private final Map<String, Network.Route> routes = new LinkedHashMap<>();
  private final Intensity intensity;

  NetworkFile(YamlNode study, Inputs inputs, Findings findings) {
    Map<String, YamlNode> classes = some(study.get("classes"));
    intensity = inputs.fragility(classes.values().iterator().next().get("fragility")).intensity();
    classes.forEach((name, node) -> kinds.add(kind(name, node, inputs)));
    Roles roles = Roles.of(study.get("structures").table(), study.columns(ROLES));
    roles.nearMisses(ROLES).forEach(findings::warn);
    readStructures(roles);
    some(study.get("routes")).forEach(this::addRoute);
    Set<Integer> passed =
        routes.values().stream()
            .flatMap(route -> route.link().sections().boxed())
            .collect(Collectors.toSet());
    List<String> idle =
        IntStream.range(0, sections.size())
            .filter(i -> !passed.contains(i))
            .mapToObj(sections::get)
            .toList();
    if (!idle.isEmpty()) {
      findings.warn(
          "No route passes these sections, so closing them costs nothing: "
              + Spelling.list(idle)
              + ".");
    }
  }

  Network network() {
    return new Network(kinds, structures, sections, List.copyOf(routes.values()));
  }

  Intensity intensity() {
    return intensity;
  }

  private static Map<String, YamlNode> some(YamlNode node) {
    if (node.entries().isEmpty()) {
      throw node.refuse("There is none.", "Give at least one, under its name.");
    }
    return node.entries();
  }

  private Network.Kind kind(String name, YamlNode node, Inputs inputs) {
    node.allowKeys("fragility", "ranks");
    Fragility fragility = inputs.fragility(node.get("fragility"));
    fragility.intensity().factorTo(intensity, node.get("fragility").place());
    YamlNode ranks = node.get("ranks").allowKeys(fragility.states());
    List<Double> losses = new ArrayList<>(List.of(0.0));
    List<Double> days = new ArrayList<>(List.of(0.0));
    for (String state : fragility.states()) {
      YamlNode rank = ranks.get(state).allowKeys("loss", "days");
      double loss = rank.get("loss").between(0, 10);
      double closed = rank.get("days").between(0, 36_500);
      if (loss < losses.get(losses.size() - 1) || closed < days.get(days.size() - 1)) {
        throw rank.refuse(
            "This rank costs less, or closes the road for less time, than a milder one.",
            "Give each rank's whole loss and days.");
      }
      losses.add(loss);
      days.add(closed);
    }
    return new Network.Kind(name, fragility.draws(), losses, days);
  }

  private void readStructures(Roles roles) {
    Column names = roles.require("structure");
    Column section = roles.require("section");
    Column kind = roles.require("class");
    List<String> classes = kinds.stream().map(Network.Kind::name).toList();
    Set<String> taken = new HashSet<>();
    for (int row = 0; row < names.size(); row++) {
      if (names.text(row).isEmpty() || !taken.add(names.text(row))) {
        throw names.refuse(row, "does not name a new structure.", "Give each its own name.");
      }
      if (section.text(row).isEmpty()) {
        throw section.refuse(row, "names no section.", "Fill it in.");
      }
      int kindIndex = classes.indexOf(kind.text(row));
      kindIndex =
          kindIndex >= 0
              ? kindIndex
              : classes.stream()
                  .map(Spelling::fold)
                  .toList()
                  .indexOf(Spelling.fold(kind.text(row)));
      if (kindIndex < 0) {
        throw kind.refuse(
            row, "is not one of the study's classes.", Spelling.suggest(kind.text(row), classes));
      }
      if (!sections.contains(section.text(row))) {
        sections.add(section.text(row));
      }
      double amplification =
          roles.has("amplification") ? positive(roles.require("amplification"), row) : 1;
      structures.add(
          new Network.Structure(
              names.text(row),
              kindIndex,
              sections.indexOf(section.text(row)),
              positive(roles.require("value"), row),
              amplification));
    }
    if (structures.isEmpty()) {
      throw new InputException(
          roles.table().source(), "The table has no structures.", "Add a row for each.");
    }
  }

  private static double positive(Column column, int row) {
    if (column.number(row) <= 0) {
      throw column.refuse(row, "is not positive.", "Check its value.");
    }
    return column.number(row);
  }

  private void addRoute(String name, YamlNode node) {
    node.allowKeys("daily_cost", "series", "parallel");
    if (sections.contains(name)) {
      throw node.refuse("A section has this name too.", "Rename the route.");
    }
    Link link = link(node.without("daily_cost"));
    if (link.sections().count() > MOST_PARTS
        || Consequences.repeatedIn(link).length > MOST_REPEATED) {
      throw node.refuse(
          "The route names more than " + MOST_REPEATED + " sections twice, or is too long.",
          "Put what its branches share in series before them.");
    }
    routes.put(name, new Network.Route(name, link, node.get("daily_cost").between(0, 1e18)));
  }

  private Link link(YamlNode node) {
    if (node.isList()) {
      return group(false, node);
    }
    if (node.isMapping()) {
      if (node.allowKeys("series", "parallel").entries().size() != 1) {
        throw node.refuse(
            "This needs one of 'series' and 'parallel'.",
            "Nest them, as in series: [S1, {parallel: [S2, S3]}].");
      }
      return node.has("series")
          ? group(false, node.get("series"))
          : group(true, node.get("parallel"));
    }
    Network.Route route = routes.get(node.text());
    if (route != null) {
      return route.link();
    }
    if (!sections.contains(node.text())) {
      List<String> known = Stream.concat(sections.stream(), routes.keySet().stream()).toList();
      throw node.refuse(
          Spelling.quote(node.text()) + " is neither a section nor an earlier route.",
          Spelling.suggest(node.text(), known));
    }
    return new Link.Section(sections.indexOf(node.text()));
  }

  private Link group(boolean parallel, YamlNode parts) {
    if (parts.list().isEmpty()) {
      throw parts.refuse("The list is empty.", "Name its sections.");
    }
    return new Link.Group(parallel, parts.list().stream().map(this::link).toList());
  }
}
