package dev.fragilis.internal.units;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a measure of shaking is, and its unit. Build one from a user's words with {@link #of}.
 *
 * @param measure {@code pga}, {@code pgv}, {@code pgd}, {@code sa(T)} with the period in seconds,
 *     or any other name, in lower case
 * @param unit its symbol; empty for a measure with none, such as a seismic intensity scale
 */
public record Intensity(String measure, String unit) implements Serializable {
  public static final Intensity PGA_G = new Intensity("pga", "g");
  public static final Intensity PGA_GAL = new Intensity("pga", "gal");
  public static final Intensity PGV_CM_S = new Intensity("pgv", "cm/s");

  private static final Pattern SPECTRAL =
      Pattern.compile("p?(s[avd]) ?[(_]? ?(?:t ?= ?)?(\\d{0,4}[.p]?\\d{1,8}) ?s? ?\\)?");

  /** Brings the measure to its one spelling, so that {@code SA(1.0)} equals {@code sa(1)}. */
  public Intensity {
    measure = measureNamed(measure);
  }

  /** Reads a measure and unit, refusing a unit that cannot be that measure's. */
  public static Intensity of(String measure, String unit, String place) {
    String name = measureNamed(measure);
    if (name.isEmpty()) {
      throw new InputException(
          place, "The intensity has no measure.", "Name one, such as pga, pgv or sa(1.0).");
    }
    Optional<Dimension> dimension = dimensionOf(name);
    if (dimension.isEmpty()) {
      return new Intensity(name, unit.strip());
    }
    if (unit.isBlank()) {
      throw new InputException(
          place,
          "The unit of " + name + " is not stated.",
          "Give 'unit' as one of: " + Spelling.list(dimension.get().units()) + ".");
    }
    return new Intensity(name, Quantity.symbol(unit, dimension.get(), place));
  }

  /** Returns the one spelling of a measure: {@code sa(1)} for {@code SA(1.0)} or {@code SA1P0}. */
  public static String measureNamed(String name) {
    String folded = Spelling.fold(name);
    if (!folded.startsWith("s") && !folded.startsWith("ps")) {
      return folded;
    }
    Matcher spectral = SPECTRAL.matcher(folded);
    if (!spectral.matches()) {
      return folded;
    }
    double period = Double.parseDouble(spectral.group(2).replace('p', '.'));
    return spectral.group(1) + "(" + Decimals.exact(period) + ")";
  }

  /** Returns the period of a spectral measure, in seconds. */
  public OptionalDouble period() {
    Matcher spectral = SPECTRAL.matcher(measure);
    return spectral.matches()
        ? OptionalDouble.of(Double.parseDouble(spectral.group(2)))
        : OptionalDouble.empty();
  }

  /** Returns the kind of quantity, where the measure or its unit tells. */
  public Optional<Dimension> dimension() {
    return dimensionOf(measure).or(() -> Dimension.of(unit));
  }

  /** Returns the size of the unit in SI units; 1 for a unit that is not known. */
  public double toSi() {
    return dimension().map(kind -> kind.factor(unit).orElse(1)).orElse(1.0);
  }

  /** Returns the factor that takes values to another unit, refusing another measure. */
  public double factorTo(Intensity other, String place) {
    if (!measure.equals(other.measure)) {
      throw new InputException(
          place,
          label()
              + " and "
              + other.label()
              + " are different measures of shaking, and cannot be combined.",
          "Give both in the same measure.");
    }
    if (unit.equalsIgnoreCase(other.unit)) {
      return 1;
    }
    Optional<Dimension> kind = Dimension.of(unit);
    if (kind.isEmpty() || !kind.equals(Dimension.of(other.unit))) {
      throw new InputException(
          place,
          label() + " cannot be converted to " + other.label() + ".",
          "Give both in the same unit.");
    }
    return toSi() / other.toSi();
  }

  /** Returns the name for a reader: {@code PGA}, {@code Sa(1 s)}. */
  public String name() {
    OptionalDouble period = period();
    if (period.isPresent()) {
      return "S" + measure.charAt(1) + "(" + Decimals.exact(period.getAsDouble()) + " s)";
    }
    return switch (measure) {
      case "pga", "pgv", "pgd", "si", "cav", "mmi", "jma" -> measure.toUpperCase(Locale.ROOT);
      case "sa" -> "Sa";
      case "avgsa" -> "AvgSa";
      default -> measure;
    };
  }

  /** Returns the label of an axis: {@code PGA (gal)}. */
  public String label() {
    return unit.isEmpty() ? name() : name() + " (" + unit.replace("/s2", "/s²") + ")";
  }

  private static Optional<Dimension> dimensionOf(String measure) {
    int bracket = measure.indexOf('(');
    return switch (bracket < 0 ? measure : measure.substring(0, bracket)) {
      case "pga", "sa", "avgsa" -> Optional.of(Dimension.ACCELERATION);
      case "pgv", "sv" -> Optional.of(Dimension.VELOCITY);
      case "pgd", "sd" -> Optional.of(Dimension.LENGTH);
      default -> Optional.empty();
    };
  }
}
