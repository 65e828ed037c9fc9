package dev.fragilis.internal.io.hazard;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.text.TextFile;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the key {@code hazard} of a study: a file, sources described in place, or both. */
public final class HazardReader {
  /** The file of a hazard study's folder that holds its curves by source. */
  private static final String SOURCES_FILE = "sources.csv";

  private static final long MOST_BYTES = 100_000_000;
  private static final Pattern MEASURE_IN_NAME =
      Pattern.compile("(?i)(?:^|[_-])(PG[AV]|SA\\d+P\\d+)[_.-]");

  private HazardReader() {}

  /** Reads hazard in the one measure that it has, or that the study names. */
  public static Hazards read(YamlNode given, Consumer<String> notes) {
    return read(given, Optional.empty(), notes);
  }

  /**
   * Reads hazard for use with fragilities of one measure, and refuses any other measure.
   *
   * @param notes hears what is left out or assumed
   */
  public static Hazards read(YamlNode given, Intensity wanted, Consumer<String> notes) {
    return read(given, Optional.of(wanted), notes);
  }

  private static Hazards read(YamlNode given, Optional<Intensity> wanted, Consumer<String> notes) {
    YamlNode node = given.isMapping() ? given : YamlNode.mapping().with("file", given);
    node.allowKeys(
        Stream.concat(
                Stream.of("file", "site", "measure", "unit", "years", "columns", "sources"),
                TableOptions.KEYS.stream())
            .toList());
    boolean hasFile = node.has("file") || !node.has("sources");
    String source = hasFile ? node.get("file").text() : given.place();
    List<RawCurve> curves =
        hasFile ? ofMeasure(curves(node, given, notes), node, wanted) : List.of();
    Intensity intensity = intensity(curves, node, given);
    wanted.ifPresent(measure -> measure.factorTo(intensity, given.place()));
    if (hasFile && curves.get(0).measure().isEmpty()) {
      warnOfName(node.get("file").path(), intensity, notes);
    }
    List<HazardSource> described =
        node.find("sources")
            .map(list -> DescribedSources.read(list, intensity, notes))
            .orElse(List.of());
    return new Hazards(source, intensity, curves, described, notes);
  }

  private static List<RawCurve> curves(YamlNode node, YamlNode given, Consumer<String> notes) {
    Path named = node.get("file").path();
    Path file = Files.isDirectory(named) ? named.resolve(SOURCES_FILE) : named;
    String text =
        TableReader.isWorkbook(file)
            ? ""
            : TextFile.read(file, MOST_BYTES, node.tableOptions().encoding()).stripLeading();
    List<RawCurve> curves;
    if (text.startsWith("{")) {
      curves = UsgsJson.read(text, file.toString());
    } else {
      Table table = TableReader.read(file, node.tableOptions());
      String preamble =
          text.lines()
              .limit(3)
              .filter(line -> line.matches("\"?#.*"))
              .collect(Collectors.joining(" "));
      boolean wide = !node.has("columns") && WideTable.fits(table);
      table.notes().stream().filter(note -> !(wide && note.contains("1 comment"))).forEach(notes);
      curves = wide ? WideTable.read(table, preamble, node) : new LongTable(table, node).curves();
    }
    if (curves.isEmpty()) {
      throw new InputException(
          file.toString(), "The file holds no hazard curve.", "Check that it is the right file.");
    }
    if (node.has("years")
        && curves.stream().noneMatch(curve -> curve.meaning() instanceof RawCurve.Within)) {
      throw given
          .get("years")
          .refuse(
              "This is the time of a table of probabilities, but the file holds annual rates.",
              "Delete it. The years of the risk are a key of the study itself.");
    }
    return curves;
  }

  /** Keeps the curves of the measure that the study names, or else of the fragility's. */
  private static List<RawCurve> ofMeasure(
      List<RawCurve> curves, YamlNode node, Optional<Intensity> wanted) {
    List<String> held =
        curves.stream().map(curve -> Intensity.measureNamed(curve.measure())).distinct().toList();
    if (held.size() > 1 && wanted.isEmpty() && !node.has("measure")) {
      throw node.get("file")
          .refuse("The file holds " + Spelling.list(held) + ".", "Pick one with 'measure'.");
    }
    String measure =
        node.find("measure")
            .map(name -> Intensity.measureNamed(name.text()))
            .or(() -> wanted.map(Intensity::measure))
            .orElse(held.get(0));
    List<RawCurve> kept =
        curves.stream()
            .filter(
                c -> c.measure().isEmpty() || Intensity.measureNamed(c.measure()).equals(measure))
            .toList();
    if (kept.isEmpty()) {
      throw node.find("measure")
          .orElse(node.get("file"))
          .refuse(
              "The hazard file holds "
                  + Spelling.list(held)
                  + ", but "
                  + (node.has("measure") ? "this says " : "the fragility is in ")
                  + measure
                  + ". Different measures of shaking cannot be combined.",
              "Give the hazard and the fragility in the same measure.");
    }
    return kept;
  }

  private static Intensity intensity(List<RawCurve> curves, YamlNode node, YamlNode given) {
    String stated = curves.isEmpty() ? "" : curves.get(0).measure();
    String measure =
        node.find("measure")
            .map(YamlNode::text)
            .or(() -> Optional.of(stated).filter(name -> !name.isEmpty()))
            .orElseThrow(
                () ->
                    given.refuse(
                        "The hazard does not say what its levels measure.",
                        "Add, for example, 'measure: pga, unit: g'."));
    String fileUnit = curves.isEmpty() ? "" : curves.get(0).unit();
    Intensity intensity =
        Intensity.of(
            measure, node.find("unit").map(YamlNode::text).orElse(fileUnit), given.place());
    if (!fileUnit.isEmpty()
        && intensity.factorTo(Intensity.of(measure, fileUnit, given.place()), given.place()) != 1) {
      throw node.get("unit")
          .refuse(
              "The file's levels are in " + fileUnit + ", not " + intensity.unit() + ".",
              "Delete 'unit'. Levels are converted to the fragility's unit in any case.");
    }
    return intensity;
  }

  /** The USGS states a table's measure only in the file's name, which a user may have changed. */
  private static void warnOfName(Path file, Intensity intensity, Consumer<String> notes) {
    Matcher name = MEASURE_IN_NAME.matcher(String.valueOf(file.getFileName()));
    if (name.find() && !Intensity.measureNamed(name.group(1)).equals(intensity.measure())) {
      notes.accept(
          file
              + " is read as "
              + intensity.name()
              + ", as the study says, though its name says "
              + name.group(1)
              + ".");
    }
  }

  /**
   * Returns the years of a table of probabilities, from the file or the study, which must agree.
   */
  static double years(OptionalDouble stated, YamlNode node, String file) {
    if (stated.isEmpty() && !node.has("years")) {
      throw new InputException(
          file,
          "The file gives probabilities, but not the time within which they hold.",
          "Add it under 'hazard', as in 'years: 50'. It need not equal the years of the risk.");
    }
    double years = node.find("years").map(YamlNode::positive).orElseGet(stated::getAsDouble);
    if (!(years > 0 && Double.isFinite(years))) {
      throw new InputException(
          file, "The time of its probabilities is not a positive number.", "Correct it.");
    }
    if (stated.isPresent() && stated.getAsDouble() != years) {
      throw node.get("years")
          .refuse(
              "The file's probabilities are for "
                  + Decimals.exact(stated.getAsDouble())
                  + " years.",
              "Delete this key. The years of the risk are a key of the study itself.");
    }
    return years;
  }
}
