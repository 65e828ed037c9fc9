package dev.fragilis.internal.study.soil;

import static dev.fragilis.internal.study.StudyFiles.checked;

import dev.fragilis.internal.io.Quantities;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.site.Bedrock;
import dev.fragilis.internal.site.Darendeli;
import dev.fragilis.internal.site.HardinDrnevich;
import dev.fragilis.internal.site.InputAt;
import dev.fragilis.internal.site.LevelledSoil;
import dev.fragilis.internal.site.RandomProfile;
import dev.fragilis.internal.site.RandomProfile.Zone;
import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.site.SiteMethod.Kind;
import dev.fragilis.internal.site.Soil;
import dev.fragilis.internal.site.SoilColumn;
import dev.fragilis.internal.site.Stratum;
import dev.fragilis.internal.site.TabulatedCurves;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads {@code soil:}, a mapping or the path of a YAML file that holds one, and the method. */
public final class SoilFile {
  private static final double USUAL_LAYER = 1;
  private static final double USUAL_BASE_DAMPING = 0.02;
  private static final double MOST_DAMPING = 0.5;

  private SoilFile() {}

  /** Returns the soil of a site. */
  public static Ground read(YamlNode given, Context context) {
    YamlNode node =
        StudyFiles.included(given, context)
            .allowKeys("strata", "base", "curves", "water_table", "layer_thickness", "random");
    Map<String, Soil> soils = new LinkedHashMap<>();
    node.find("curves")
        .ifPresent(curves -> curves.entries().forEach((name, soil) -> soils.put(name, soil(soil))));
    List<Stratum> strata =
        node.get("strata").list().stream().map(item -> stratum(item, soils)).toList();
    YamlNode base = node.get("base").allowKeys("vs", "density", "damping");
    Bedrock bedrock =
        new Bedrock(
            velocity(base.get("vs")),
            density(base),
            base.find("damping").map(SoilFile::damping).orElse(USUAL_BASE_DAMPING));
    double water =
        node.find("water_table")
            .map(depth -> length(depth, "0 m"))
            .orElse(Double.POSITIVE_INFINITY);
    double thickest =
        node.find("layer_thickness").map(most -> length(most, "0.05 m")).orElse(USUAL_LAYER);
    SoilColumn mean =
        checked(node.get("strata"), () -> SoilColumn.of(strata, bedrock, water, thickest));
    return new Ground(mean, node.find("random").map(zones -> random(zones, mean)).orElse(null));
  }

  /**
   * Reads a method: its name, or a mapping with the name and settings.
   *
   * @param usual gives the settings that are left out
   */
  public static SiteMethod method(YamlNode given, Function<Kind, SiteMethod> usual) {
    YamlNode node = given.isText() ? YamlNode.mapping().with("name", given) : given;
    node.allowKeys("name", "input", "strain_ratio", "tolerance", "max_passes", "strain_limit");
    List<String> names = Arrays.stream(Kind.values()).map(SoilFile::label).toList();
    String name = node.get("name").choice(names);
    SiteMethod method = usual.apply(Kind.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
    boolean within =
        node.find("input").map(at -> at.choice("outcrop", "within").equals("within")).orElse(false);
    return checked(
        given,
        () ->
            new SiteMethod(
                method.kind(),
                within ? InputAt.WITHIN : InputAt.OUTCROP,
                node.number("strain_ratio", method.strainRatio()),
                node.number("tolerance", method.tolerance()),
                node.find("max_passes")
                    .map(most -> most.integer(1, 1000))
                    .orElse(method.maxPasses()),
                node.find("strain_limit")
                    .map(limit -> limit.percent() / 100)
                    .orElse(method.strainLimit())));
  }

  /** Returns a method's name as a study file has it. */
  public static String label(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static Stratum stratum(YamlNode node, Map<String, Soil> soils) {
    node.allowKeys("thickness", "vs", "density", "curves");
    List<YamlNode> vs = node.get("vs").list();
    if (vs.isEmpty() || vs.size() > 2) {
      throw node.get("vs")
          .refuse(
              "Expected one velocity, or those of the top and the bottom.",
              "Write 180, or [180, 240].");
    }
    YamlNode curves = node.get("curves");
    if (curves.isText() && soils.isEmpty()) {
      throw curves.refuse(
          "No curves are named " + Spelling.quote(curves.text()) + ".",
          "Name them under 'curves' beside 'strata', or write them here, as {model: darendeli}.");
    }
    return new Stratum(
        length(node.get("thickness"), "0.01 m"),
        velocity(vs.get(0)),
        velocity(vs.get(vs.size() - 1)),
        density(node),
        curves.isText()
            ? Objects.requireNonNull(soils.get(curves.choice(soils.keySet())))
            : soil(curves));
  }

  private static Soil soil(YamlNode node) {
    Soil soil = model(node.without("level_beyond"));
    return node.find("level_beyond")
        .<Soil>map(end -> checked(end, () -> new LevelledSoil(soil, end.percent() / 100)))
        .orElse(soil);
  }

  private static Soil model(YamlNode node) {
    String model = node.get("model").choice("darendeli", "hardin-drnevich", "table", "linear");
    return checked(
        node,
        () ->
            switch (model) {
              case "darendeli" -> darendeli(node.allowKeys("model", "plasticity_index", "ocr"));
              case "hardin-drnevich" ->
                  hyperbola(
                      node.allowKeys(
                          "model",
                          "reference_strain",
                          "stress_exponent",
                          "min_damping",
                          "max_damping"));
              case "table" ->
                  node.has("file")
                      ? tableFile(node.allowKeys("model", "file"))
                      : table(node.allowKeys("model", "strain", "modulus_ratio", "damping"));
              default ->
                  TabulatedCurves.linear(
                      damping(node.allowKeys("model", "damping").get("damping")));
            });
  }

  private static Soil darendeli(YamlNode node) {
    return new Darendeli(
        node.find("plasticity_index").map(index -> index.between(0, 200)).orElse(0.0),
        node.find("ocr").map(ratio -> ratio.between(1, 100)).orElse(1.0));
  }

  private static Soil hyperbola(YamlNode node) {
    return new HardinDrnevich(
        node.get("reference_strain").percent() / 100,
        node.find("stress_exponent").map(power -> power.between(0, 1)).orElse(0.0),
        node.find("min_damping").map(SoilFile::damping).orElse(0.02),
        damping(node.get("max_damping")));
  }

  private static Soil table(YamlNode node) {
    return new TabulatedCurves(
        node.get("strain").list().stream().mapToDouble(strain -> strain.percent() / 100).toArray(),
        node.get("modulus_ratio").numbers(),
        node.get("damping").list().stream().mapToDouble(SoilFile::damping).toArray());
  }

  private static Soil tableFile(YamlNode node) {
    Table table = node.get("file").table();
    return checked(
        table.source(),
        () ->
            new TabulatedCurves(
                Arrays.stream(table.column("strain").percents()).map(x -> x / 100).toArray(),
                table.column("modulus_ratio").numbers(),
                table.column("damping").numbers()));
  }

  private static RandomProfile random(YamlNode node, SoilColumn mean) {
    List<Zone> zones = new ArrayList<>();
    for (YamlNode zone : node.list()) {
      zone.allowKeys("to", "cov", "correlation_length");
      zones.add(
          new Zone(
              zone.find("to").map(depth -> length(depth, "0 m")).orElse(Double.POSITIVE_INFINITY),
              zone.get("cov").between(0, RandomProfile.LARGEST_COV),
              zone.find("correlation_length").map(value -> length(value, "0.001 m")).orElse(0.0)));
    }
    return checked(node, () -> new RandomProfile(mean, zones));
  }

  private static double length(YamlNode node, String least) {
    return Quantities.between(node, Dimension.LENGTH, least, "5000 m");
  }

  private static double velocity(YamlNode node) {
    return Quantities.between(node, Dimension.VELOCITY, "10 m/s", "5000 m/s");
  }

  private static double density(YamlNode parent) {
    return Quantities.between(parent.get("density"), Dimension.DENSITY, "0.5 t/m3", "4 t/m3");
  }

  private static double damping(YamlNode node) {
    return node.between(0, MOST_DAMPING);
  }
}
