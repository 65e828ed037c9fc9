package dev.fragilis.internal.study.rank;

import static dev.fragilis.internal.study.StudyFiles.checked;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.structure.pier.Foundation;
import dev.fragilis.internal.structure.pier.Foundation.Footing;
import dev.fragilis.internal.structure.pier.Foundation.Piles;
import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.LimitState.Rank;
import dev.fragilis.internal.structure.pier.Pier;
import dev.fragilis.internal.structure.pier.PierModel;
import dev.fragilis.internal.structure.pier.PierModel.ModelError;
import dev.fragilis.internal.structure.pier.Scatter;
import dev.fragilis.internal.structure.pier.Section;
import dev.fragilis.internal.structure.pier.Takeda;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the description of one pier with its foundation. */
final class PierFile {
  private PierFile() {}

  static PierModel read(YamlNode node, Map<LimitState, Scatter> errors) {
    node.allowKeys(
        "height",
        "deck_mass",
        "section",
        "concrete",
        "bars",
        "hoops",
        "hardening",
        "damping",
        "lever_arm",
        "rank_b",
        "foundation");
    Section section = section(node.get("section"));
    Pier pier =
        checked(
            node,
            () ->
                new Pier(
                    length(node.get("height"), "200 m"),
                    Quantities.between(node.get("deck_mass"), Dimension.MASS, "1 t", "100000 t"),
                    section,
                    node.find("hardening")
                        .map(ratio -> ratio.between(0, Takeda.MOST_HARDENING))
                        .orElse(0.0),
                    node.find("damping").map(ratio -> ratio.between(0, 0.5)).orElse(0.02),
                    node.find("lever_arm")
                        .map(ratio -> ratio.between(0.5, 1))
                        .orElse(Pier.USUAL_LEVER_ARM)));
    Scatter bars = strength(node.get("bars"), "100 MPa", "1500 MPa");
    return new PierModel(
        pier,
        foundation(node.get("foundation")),
        strength(node.get("concrete"), "5 MPa", "80 MPa"),
        bars,
        node.find("hoops").map(hoops -> strength(hoops, "100 MPa", "1500 MPa")).orElse(bars),
        states(node.get("rank_b")).stream()
            .map(state -> new ModelError(state, Objects.requireNonNull(errors.get(state))))
            .toList());
  }

  /** Returns the two states of rank A, which every pier has, and those of rank B that are named. */
  private static List<LimitState> states(YamlNode node) {
    List<String> known =
        Arrays.stream(LimitState.values())
            .filter(state -> state.rank() == Rank.B)
            .map(Damage::label)
            .toList();
    List<String> chosen = node.list().stream().map(item -> item.choice(known)).toList();
    if (chosen.isEmpty()) {
      throw node.refuse(
          "No limit state gives rank B.", "Name one or both of " + Spelling.list(known) + ".");
    }
    return Arrays.stream(LimitState.values())
        .filter(state -> state.rank() == Rank.A || chosen.contains(Damage.label(state)))
        .toList();
  }

  private static Section section(YamlNode node) {
    node.allowKeys(
        "depth",
        "width",
        "cover",
        "face_steel",
        "side_steel",
        "hoop_area",
        "hoop_spacing",
        "confinement");
    return checked(
        node,
        () ->
            new Section(
                length(node.get("depth"), "30 m"),
                length(node.get("width"), "50 m"),
                length(node.get("cover"), "1 m"),
                area(node.get("face_steel"), "5 m2"),
                node.find("side_steel").map(steel -> area(steel, "5 m2")).orElse(0.0),
                area(node.get("hoop_area"), "0.1 m2"),
                length(node.get("hoop_spacing"), "2 m"),
                node.get("confinement").between(0, Section.MOST_CONFINEMENT)));
  }

  private static Foundation foundation(YamlNode node) {
    node.allowKeys("footing", "piles", "depth", "damping", "springs", "poisson_ratio");
    YamlNode block = node.get("footing").allowKeys("length", "width", "thickness");
    Footing footing =
        new Footing(
            length(block.get("length"), "100 m"),
            length(block.get("width"), "100 m"),
            length(block.get("thickness"), "20 m"));
    return new Foundation(
        footing,
        piles(node.get("piles")),
        node.find("depth")
            .map(depth -> Quantities.between(depth, Dimension.LENGTH, "0 m", "50 m"))
            .orElse(footing.thickness()),
        node.find("damping").map(ratio -> ratio.between(0, 0.9)).orElse(0.2),
        node.find("springs")
            .map(kind -> kind.choice("separate", "coupled").equals("coupled"))
            .orElse(false),
        node.find("poisson_ratio").map(ratio -> ratio.between(0, 0.5)).orElse(0.5));
  }

  private static Piles piles(YamlNode node) {
    node.allowKeys("rows", "per_row", "spacing", "diameter", "length", "modulus");
    return checked(
        node,
        () ->
            new Piles(
                node.get("rows").integer(1, 100),
                node.get("per_row").integer(1, 100),
                length(node.get("spacing"), "50 m"),
                length(node.get("diameter"), "10 m"),
                length(node.get("length"), "200 m"),
                node.find("modulus")
                    .map(
                        modulus ->
                            Quantities.between(modulus, Dimension.STRESS, "5 GPa", "250 GPa"))
                    .orElse(25e9)));
  }

  /** Reads a fixed strength, or {@code {mean, cov}}, which is normal unless it says otherwise. */
  private static Scatter strength(YamlNode node, String least, String most) {
    if (!node.isMapping()) {
      return new Scatter.Normal(Quantities.between(node, Dimension.STRESS, least, most), 0);
    }
    node.allowKeys("mean", "cov", "distribution");
    return ModelErrors.scatter(
        node,
        false,
        Quantities.between(node.get("mean"), Dimension.STRESS, least, most),
        node.get("cov").between(0, 0.3));
  }

  private static double length(YamlNode node, String most) {
    return Quantities.between(node, Dimension.LENGTH, "0.01 m", most);
  }

  private static double area(YamlNode node, String most) {
    return Quantities.between(node, Dimension.AREA, "0 m2", most);
  }
}
