package dev.fragilis.internal.io.hazard;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The sites of a hazard file, all of one measure. A site is checked when it is first asked for, so
 * that a fault at one of a map's many sites does not bar the others.
 */
public final class Hazards {
  private static final double SAME_PLACE_DEGREES = 1e-5;

  private final String source;
  private final Intensity intensity;
  private final Map<String, List<RawCurve>> curves;
  private final Map<String, String> byFoldedName = new HashMap<>();
  private final List<HazardSource> everywhere;
  private final Consumer<String> notes;
  private final Map<String, SiteHazard> built = new HashMap<>();

  Hazards(
      String source,
      Intensity intensity,
      List<RawCurve> curves,
      List<HazardSource> everywhere,
      Consumer<String> notes) {
    this.source = source;
    this.intensity = intensity;
    this.curves =
        curves.stream()
            .collect(
                Collectors.groupingBy(RawCurve::site, LinkedHashMap::new, Collectors.toList()));
    this.everywhere = List.copyOf(everywhere);
    this.notes = notes;
    this.curves.keySet().forEach(name -> byFoldedName.putIfAbsent(Spelling.fold(name), name));
  }

  /** Returns the measure, and the unit in which the levels were given. The sites are in SI. */
  public Intensity intensity() {
    return intensity;
  }

  /**
   * Returns whether there is one curve with no name, which then serves wherever a site is named.
   */
  public boolean isAnywhere() {
    return curves.isEmpty() || curves.keySet().equals(Set.of(""));
  }

  /** Returns the site that the key {@code site} picks, or the only one. */
  public SiteHazard chosenBy(YamlNode hazard) {
    if (hazard.isMapping() && hazard.has("site")) {
      YamlNode site = hazard.get("site");
      return named(String.join(" ", site.texts()), site.place());
    }
    if (curves.size() > 1) {
      throw hazard.refuse(
          source + " holds " + curves.size() + " sites: " + Spelling.list(curves.keySet()) + ".",
          "Pick one with 'site'.");
    }
    return site(curves.keySet().stream().findFirst().orElse(""));
  }

  /** Returns a site by its name, by "longitude latitude", or by its number in the file from 1. */
  public SiteHazard named(String name, String place) {
    if (isAnywhere()) {
      return site("");
    }
    String found = curves.containsKey(name) ? name : byFoldedName.get(Spelling.fold(name));
    if (found == null) {
      found =
          located(name)
              .or(() -> numbered(name))
              .orElseThrow(
                  () ->
                      new InputException(
                          place,
                          source + " has no site " + Spelling.quote(name) + ".",
                          Spelling.suggest(name, curves.keySet())));
    }
    return site(found);
  }

  private Optional<String> located(String text) {
    double[] at =
        Arrays.stream(text.strip().split("[,\\s]+", -1)).mapToDouble(Decimals::parse).toArray();
    return curves.values().stream()
        .map(own -> own.get(0))
        .filter(
            curve ->
                at.length == 2
                    && Math.hypot(curve.longitude() - at[0], curve.latitude() - at[1])
                        < SAME_PLACE_DEGREES)
        .map(RawCurve::site)
        .findFirst();
  }

  /**
   * Where sites have numbers for names, a number that is none of them is a slip, not a position.
   */
  private Optional<String> numbered(String text) {
    if (!text.matches("[1-9]\\d{0,6}")
        || curves.keySet().stream().anyMatch(name -> name.matches("\\d+"))) {
      return Optional.empty();
    }
    return curves.keySet().stream().skip(Integer.parseInt(text) - 1L).findFirst();
  }

  private SiteHazard site(String name) {
    return built.computeIfAbsent(name, this::build);
  }

  private SiteHazard build(String name) {
    List<HazardSource> sources = new ArrayList<>();
    for (RawCurve curve : curves.getOrDefault(name, List.of())) {
      if (sources.stream().anyMatch(other -> other.name().equals(curve.source()))) {
        throw new InputException(
            curve.place().apply(0),
            "The site " + Spelling.quote(name) + " has a curve already.",
            "Give each site its own name.");
      }
      sources.add(curve.toSource(intensity, notes));
    }
    sources.addAll(everywhere);
    return new SiteHazard(name, sources);
  }
}
