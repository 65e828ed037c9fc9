package dev.fragilis.internal.study.retrofit;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.io.YamlCells;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.exchange.PelicunReader;
import dev.fragilis.internal.io.hazard.HazardReader;
import dev.fragilis.internal.io.hazard.Hazards;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.retrofit.Bridge;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.risk.InputFile;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.table.CellText;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the table of bridges: a row for each element of each bridge, before and after retrofit. */
final class BridgeTable {
  static final List<String> ROLES =
      List.of(
          "bridge",
          "site",
          "age",
          "retrofit_cost",
          "element",
          "phase",
          "median",
          "beta",
          "loss",
          "run",
          "state",
          "group",
          "id");

  private static final int OLDEST = 500;

  private final YamlNode study;
  private final Roles roles;
  private final Inputs inputs;
  private final Findings findings;
  private final Set<Path> files = new LinkedHashSet<>();
  private final IdentityHashMap<Fragility, Map<Integer, List<DamageCurve>>> curvesOfRuns =
      new IdentityHashMap<>();
  private final Path folder;
  private final Optional<Intensity> stated;
  private final Intensity intensity;
  private final Hazards hazards;

  BridgeTable(YamlNode study, Table table, Inputs inputs, Findings findings) {
    this.study = study;
    this.inputs = inputs;
    this.findings = findings;

    if (table.rowCount() == 0) {
      throw study
          .get("bridges")
          .refuse(
              "The table has no bridges.",
              "Add a row for each element, before and after its retrofit.");
    }
    folder = study.get("bridges").tableFile().resolveSibling("");
    roles = Roles.of(table, study.columns(ROLES));
    roles.nearMisses(ROLES).forEach(findings::warn);
    stated = study.find("intensity").map(YamlNode::intensity);
    intensity =
        stated
            .or(() -> reference(0).map(inputs::fragility).map(Fragility::intensity))
            .orElseGet(() -> study.get("intensity").intensity());
    hazards = HazardReader.read(study.get("hazard"), intensity, findings::note);
    if (hazards.isAnywhere()
        && roles.find("site").filter(sites -> Set.copyOf(sites.texts()).size() > 1).isPresent()) {
      findings.warn(
          "The bridges stand at several sites, but the hazard names none: its one curve is taken for all.");
    }
  }

  Intensity intensity() {
    return intensity;
  }

  /** Returns the runs and files that the rows have named. */
  Set<Path> files() {
    return files;
  }

  /** Returns the bridges, in the order of their first rows. */
  List<Bridge> bridges() {
    Column names = roles.require("bridge");
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < names.size(); row++) {
      if (names.text(row).isEmpty()) {
        throw names.refuse(
            row, "names no bridge.", "Repeat the bridge's name in each of its rows.");
      }
      rows.computeIfAbsent(names.text(row), name -> new ArrayList<>()).add(row);
    }
    List<Bridge> bridges =
        rows.entrySet().stream().map(entry -> bridge(entry.getKey(), entry.getValue())).toList();
    List<String> unpaired =
        bridges.stream()
            .flatMap(
                bridge ->
                    bridge.elements().stream()
                        .filter(e -> e.before() == null || e.after() == null)
                        .map(e -> bridge.name() + " " + e.name()))
            .toList();
    if (!unpaired.isEmpty()) {
      findings.warn(
          "These elements have a row for one phase only, and carry no risk in the other: "
              + Spelling.list(unpaired)
              + ". If the retrofit leaves one as it is, give it the same row for both.");
    }
    return bridges;
  }

  private Bridge bridge(String name, List<Integer> rows) {
    int first = rows.get(0);
    Map<String, Bridge.Element> elements = new LinkedHashMap<>();
    for (int row : rows) {
      requireSame(first, row);
      String element = roles.text("element", row);
      Bridge.Element old = elements.getOrDefault(element, new Bridge.Element(element, null, null));
      boolean before = isBefore(row);
      if ((before ? old.before() : old.after()) != null) {
        throw roles
            .require("phase")
            .refuse(
                row,
                "comes twice for this element of " + Spelling.quote(name) + ".",
                "Delete one row, or name its element apart.");
      }
      var phase = new Bridge.Phase(fragility(row), notNegative("loss", row));
      elements.put(
          element,
          new Bridge.Element(element, before ? phase : old.before(), before ? old.after() : phase));
    }
    if (rows.stream().allMatch(this::isBefore) || rows.stream().noneMatch(this::isBefore)) {
      throw new InputException(
          roles.table().place(first),
          Spelling.quote(name)
              + " has no row for the phase "
              + (isBefore(first) ? "after." : "before."),
          "Give each element a row before and a row after the retrofit.");
    }
    return new Bridge(
        name,
        site(first),
        age(first),
        notNegative("retrofit_cost", first),
        List.copyOf(elements.values()));
  }

  private void requireSame(int first, int row) {
    for (String role : List.of("site", "age", "retrofit_cost")) {
      boolean same =
          roles.text(role, row).equals(roles.text(role, first))
              || (!role.equals("site")
                  && roles.require(role).number(row) == roles.require(role).number(first));
      if (!same) {
        throw roles
            .require(role)
            .refuse(
                row,
                "differs from "
                    + Spelling.quote(roles.text(role, first))
                    + " in this bridge's first row.",
                "Give the whole bridge's " + role + " in each of its rows.");
      }
    }
  }

  private boolean isBefore(int row) {
    Column phase = roles.require("phase");
    String word = Spelling.fold(phase.text(row));
    if (!word.equals("before") && !word.equals("after")) {
      throw phase.refuse(row, "is not a phase.", "Write before or after.");
    }
    return word.equals("before");
  }

  private SiteHazard site(int row) {
    return roles.text("site", row).isEmpty()
        ? hazards.chosenBy(study.get("hazard"))
        : hazards.named(roles.text("site", row), roles.require("site").place(row));
  }

  private int age(int row) {
    if (!study.has("deterioration")) {
      return 0;
    }
    double age = notNegative("age", row);
    if (age != Math.rint(age) || age > OLDEST) {
      throw roles
          .require("age")
          .refuse(
              row,
              "is not a whole number of years up to " + OLDEST + ".",
              "Give the age, not the year built.");
    }
    return (int) age;
  }

  private List<DamageCurve> fragility(int row) {
    Optional<InputFile> reference = reference(row);
    if (reference.isEmpty()) {
      Column median = roles.require("median");
      Intensity own =
          median
              .unit()
              .map(unit -> Intensity.of(intensity.measure(), unit, median.place(row)))
              .orElseGet(() -> study.get("intensity").intensity());
      return List.of(
          new LognormalCurve(
              roles.positive("median", row) * own.toSi(), roles.positive("beta", row)));
    }
    Fragility fragility = inputs.fragility(reference.get());
    fragility.intensity().factorTo(intensity, reference.get().place());
    String state = roles.text("state", row);
    int index =
        state.isEmpty() && fragility.states().size() == 1 ? 0 : fragility.states().indexOf(state);
    if (index < 0) {
      throw new InputException(
          roles.table().place(row),
          state.isEmpty()
              ? "The fragility has several states."
              : "The fragility has no state " + Spelling.quote(state) + ".",
          "In a column 'state', name one of: " + Spelling.list(fragility.states()) + ".");
    }
    return curvesOfRuns
        .computeIfAbsent(fragility, key -> new HashMap<>())
        .computeIfAbsent(index, fragility::curves);
  }

  /** A run stands in its own column, or in that of the median where the row has no beta. */
  private Optional<InputFile> reference(int row) {
    boolean inMedian =
        !roles.text("median", row).isEmpty()
            && roles.text("beta", row).isEmpty()
            && Double.isNaN(CellText.number(roles.text("median", row)));
    if (roles.text("run", row).isEmpty() && !inMedian) {
      return Optional.empty();
    }
    Column column = roles.require(roles.text("run", row).isEmpty() ? "median" : "run");
    if (!roles.text("run", row).isEmpty()
        && !(roles.text("median", row) + roles.text("beta", row)).isEmpty()) {
      throw column.refuse(row, "stands beside a median or beta.", "Give the run, or the numbers.");
    }
    Path path = YamlCells.of(column.text(row), column.place(row), folder).path();
    files.add(path);
    return Optional.of(
        new InputFile(
            path,
            column.place(row),
            roles.text("id", row),
            roles.text("group", row),
            stated,
            PelicunReader.NON_DIRECTIONAL));
  }

  private double notNegative(String role, int row) {
    Column column = roles.require(role);
    if (column.number(row) < 0) {
      throw column.refuse(row, "is negative.", "Check its value.");
    }
    return column.number(row);
  }
}
