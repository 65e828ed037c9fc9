package dev.fragilis.internal.study.rank;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.PierModel;
import dev.fragilis.internal.structure.pier.Scatter;
import dev.fragilis.internal.study.StudyBridges;
import dev.fragilis.internal.study.StudyBridges.Changes;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.study.faults.FaultFile;
import dev.fragilis.internal.study.rank.Location.Bridge;
import dev.fragilis.internal.study.rank.Location.SoilChoice;
import dev.fragilis.internal.study.soil.Ground;
import dev.fragilis.internal.study.soil.SoilFile;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Reads where a study's bridges stand: as its table says, or else every pier on every site. */
final class Inventory {
  private static final List<String> COLUMNS =
      List.of("site", "type", "longitude", "latitude", "pier");

  private final List<Fault> faults;
  private final Map<LimitState, Scatter> errors;
  private final String uncertainty;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final Map<String, YamlNode> piers = new LinkedHashMap<>();

  /** By place first, so that the pieces which share motions run one after another. */
  private final Map<Place, Map<Site, List<Bridge>>> bridges = new LinkedHashMap<>();

  private record Site(String name, YamlNode node, Ground ground) {}

  private Inventory(YamlNode study, List<Fault> faults, Context context) {
    this.faults = faults;
    StudyFiles.named(study.get("sites"), "site")
        .forEach(
            (name, node) ->
                sites.put(
                    name,
                    new Site(
                        name,
                        node,
                        SoilFile.read(node.allowKeys("at", "soil").get("soil"), context))));
    YamlNode common = study.find("pier").orElse(YamlNode.mapping());
    if (study.has("piers") || !study.has("pier")) {
      StudyFiles.named(study.get("piers"), "pier")
          .forEach(
              (name, node) ->
                  piers.put(
                      name, study.has("pier") ? new Changes(name, node).applyTo(common) : node));
    } else {
      piers.put("pier", common);
    }
    uncertainty = uncertainty(study);
    errors = ModelErrors.read(study, context);
  }

  static List<Location> read(YamlNode study, List<Fault> faults, Context context) {
    Inventory inventory = new Inventory(study, faults, context);
    if (study.has("bridges")) {
      StudyBridges.rows(study.get("bridges"), COLUMNS, context.console())
          .forEach(row -> inventory.addRow(row, study.get("bridges")));
    } else {
      inventory.addEveryPierToEverySite();
    }
    return inventory.locations(study);
  }

  private String uncertainty(YamlNode study) {
    Optional<YamlNode> given = study.find("soil_uncertainty");
    String choice =
        given.map(node -> node.choice("on", "off", "both", "true", "false")).orElse("on");
    boolean off = choice.equals("off") || choice.equals("false");
    if (given.isPresent()
        && !off
        && sites.values().stream().noneMatch(site -> site.ground().isRandom())) {
      throw given
          .get()
          .refuse(
              "No site's soil says how its velocities scatter.",
              "Add 'random' to a soil, or turn this off.");
    }
    return off ? "off" : choice;
  }

  private void addEveryPierToEverySite() {
    for (Site site : sites.values()) {
      YamlNode at = site.node().get("at");
      piers.forEach(
          (type, pier) ->
              add(
                  type + "-" + site.name(),
                  type,
                  pier,
                  site,
                  FaultFile.place(at),
                  at.place(),
                  pier.place()));
    }
  }

  private void addRow(Changes row, YamlNode table) {
    String where = table.tableFile() + ", bridge " + row.name();
    String type = choose(row, "type", piers.keySet(), where);
    Site site = Objects.requireNonNull(sites.get(choose(row, "site", sites.keySet(), where)));
    YamlNode keys = row.keys();
    if (keys.has("longitude") != keys.has("latitude")) {
      throw new InputException(
          where,
          "It has only one of longitude and latitude.",
          "Give both, or neither for those of its site.");
    }
    Place place =
        keys.has("longitude")
            ? StudyFiles.checked(
                where,
                () -> new Place(keys.get("longitude").number(), keys.get("latitude").number()))
            : FaultFile.place(site.node().get("at"));
    YamlNode pier =
        new Changes(row.name(), keys.find("pier").orElse(YamlNode.mapping()))
            .applyTo(Objects.requireNonNull(piers.get(type)));
    add(row.name(), type, pier, site, place, where, where);
  }

  /** Returns which of the study's names a row picks; it need not say where there is only one. */
  private static String choose(Changes row, String column, Set<String> names, String where) {
    if (!row.keys().has(column) && names.size() > 1) {
      throw new InputException(
          where,
          "It has no " + column + ".",
          "In the column '" + column + "', give one of " + Spelling.list(names) + ".");
    }
    return row.keys().find(column).map(cell -> cell.choice(names)).orElse(names.iterator().next());
  }

  private void add(
      String name,
      String type,
      YamlNode pier,
      Site site,
      Place place,
      String placeAt,
      String pierAt) {
    FaultFile.requireNear(place, faults, placeAt);
    PierModel model = PierFile.read(pier, errors);
    StudyFiles.checked(pierAt + " (pier " + type + ")", model::meanCapacity);
    bridges
        .computeIfAbsent(place, unused -> new LinkedHashMap<>())
        .computeIfAbsent(site, unused -> new ArrayList<>())
        .add(new Bridge(name, type, model));
  }

  private List<Location> locations(YamlNode study) {
    List<Location> locations = new ArrayList<>();
    bridges.forEach(
        (place, bySite) ->
            bySite.forEach(
                (site, there) ->
                    locations.add(
                        new Location(
                            site.name(),
                            place,
                            site.ground(),
                            soils(site.ground()),
                            List.copyOf(there)))));
    Set<String> taken = new HashSet<>();
    for (Location location : locations) {
      for (Bridge bridge : location.bridges()) {
        for (SoilChoice soil : location.soils()) {
          String name = location.nameOf(bridge, soil);
          if (!taken.add(Spelling.fold(name))) {
            throw study.refuse(
                "Two sets of results would be named " + Spelling.quote(name) + ".",
                "Rename a bridge, pier or site.");
          }
        }
      }
    }
    return List.copyOf(locations);
  }

  private List<SoilChoice> soils(Ground ground) {
    if (!ground.isRandom() || uncertainty.equals("off")) {
      return List.of(SoilChoice.MEAN);
    }
    return uncertainty.equals("both")
        ? List.of(SoilChoice.MEAN, SoilChoice.RANDOM)
        : List.of(SoilChoice.RANDOM);
  }
}
