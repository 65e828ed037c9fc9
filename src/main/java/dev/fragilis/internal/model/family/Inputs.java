package dev.fragilis.internal.model.family;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Intensity;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The x of a family's curves: its checks, and the inputs at which the curves are shown. */
final class Inputs {
  static final String IM = "im";

  private static final int MOST_TABULATED = 1000;
  private static final int PLOTTED = 120;

  /** Five times the strongest shaking on record, in g and in m/s. */
  private static final double MOST_G = 20;

  private static final double MOST_METRES_A_SECOND = 25;

  /** Of the largest credible intensity: a PGA of about 5 gal. */
  private static final double LEAST_SHARE = 2.5e-4;

  private final String name;
  private final String unit;
  private final double[] at;
  private final double[] extent;

  /** Reads {@code at:}, whose default is a grid from {@code low} to {@code high}. */
  Inputs(Definition model, String name, String unit, double low, double high) {
    this.name = name;
    this.unit = unit;
    YamlNode node = model.keep("at", () -> YamlNode.of(roundGrid(low, high)), "");
    at =
        unit.equals("%") && !node.isMapping()
            ? node.list().stream().mapToDouble(YamlNode::percent).toArray()
            : node.numbers();
    if (at.length == 0 || at.length > MOST_TABULATED || Arrays.stream(at).anyMatch(x -> x < 0)) {
      throw node.refuse(
          "These are not inputs at which a curve can be tabulated.",
          "List from 1 to " + MOST_TABULATED + " values, none of them negative.");
    }
    double from = Math.min(low, Arrays.stream(at).min().orElseThrow());
    double to = Math.max(high, Arrays.stream(at).max().orElseThrow());
    extent = new double[PLOTTED + 1];
    Arrays.setAll(extent, i -> from + (to - from) * i / PLOTTED);
  }

  /** Returns the inputs of curves against an intensity, which reach past the data. */
  static Inputs ofIntensity(Definition model, double[] intensities, double reach) {
    Optional<Intensity> intensity = model.file().find("intensity").map(YamlNode::intensity);
    String header = model.roles().find(IM).map(Column::header).orElse(IM);
    double most = Arrays.stream(intensities).max().orElseThrow();
    return new Inputs(
        model,
        intensity.map(Intensity::name).orElse(header.equalsIgnoreCase(IM) ? "intensity" : header),
        intensity.map(Intensity::unit).orElse(""),
        0,
        most > 0 ? reach * most : 1);
  }

  /** Reads intensities, refusing any that are negative or cannot be in their stated unit. */
  static double[] intensities(Definition model, String role) {
    Column column = model.roles().require(role);
    Optional<Intensity> intensity = model.file().find("intensity").map(YamlNode::intensity);
    double[] values = column.numbersIn(intensity.map(Intensity::unit).orElse(""));
    Optional<Intensity> stated = intensity.or(() -> impliedBy(column));
    double most = stated.map(Inputs::largestCredible).orElse(Double.POSITIVE_INFINITY);
    for (int row = 0; row < values.length; row++) {
      if (values[row] < 0) {
        throw column.refuse(row, "is negative.", "Give the size of the peak, without its sign.");
      }
      if (values[row] > most) {
        throw column.refuse(
            row,
            "cannot be a " + stated.orElseThrow().label() + ": no earthquake comes near it.",
            "If the column is in another unit, such as gal or cm/s, say so under 'intensity'.");
      }
    }
    intensity.ifPresent(
        given -> remark(model, column, given, Arrays.stream(values).max().orElse(0), most));
    return values;
  }

  /** A header's unit of acceleration bounds a column as it would a spectral acceleration. */
  private static Optional<Intensity> impliedBy(Column column) {
    return column
        .unit()
        .flatMap(Dimension.ACCELERATION::symbol)
        .map(unit -> new Intensity("sa", unit));
  }

  private static void remark(
      Definition model, Column column, Intensity intensity, double largest, double most) {
    String unit = column.unit().orElse(intensity.unit());
    if (Dimension.of(intensity.unit()).isPresent() && !unit.equalsIgnoreCase(intensity.unit())) {
      model.note(
          "The column "
              + Spelling.quote(column.header())
              + " is converted from "
              + unit
              + " to "
              + intensity.unit()
              + ".");
    }
    if (largest > 0 && Double.isFinite(most) && largest < most * LEAST_SHARE) {
      model.warn(
          "The largest "
              + intensity.label()
              + " is "
              + Decimals.brief(largest)
              + ", too weak to damage anything. Check the unit under 'intensity'.");
    }
  }

  /** Returns the geometric mean of the positive values, or 1 if there are none. */
  static double typical(double[] values) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      sum += value > 0 ? Math.log(value) : 0;
      count += value > 0 ? 1 : 0;
    }
    return count == 0 ? 1 : Math.exp(sum / count);
  }

  Curves curves(
      List<Curve> probabilities, List<Curve> losses, Map<String, Supplier<Evidence>> evidence) {
    return new Curves(name, unit, at, extent, probabilities, losses, evidence, values -> List.of());
  }

  private static double largestCredible(Intensity intensity) {
    double inSi =
        switch (intensity.measure()) {
          case "pga" -> MOST_G * Dimension.GRAVITY;
          case "pgv" -> MOST_METRES_A_SECOND;
          default ->
              intensity.measure().startsWith("sa")
                  ? 5 * MOST_G * Dimension.GRAVITY
                  : Double.POSITIVE_INFINITY;
        };
    return inSi / intensity.toSi();
  }

  /** Returns about 20 positive multiples of 1, 2 or 5 times a power of ten. */
  private static double[] roundGrid(double low, double high) {
    double rough = (high - low) / 30;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    double step = digit * Math.pow(10, exponent);
    return IntStream.rangeClosed(
            Math.max(1, (int) Math.floor(low / step)), (int) Math.ceil(high / step))
        .mapToDouble(k -> Decimals.parse(k * digit + "e" + exponent))
        .toArray();
  }
}
