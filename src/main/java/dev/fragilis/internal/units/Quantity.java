package dev.fragilis.internal.units;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a physical quantity: a number in SI units, or a number with its unit. */
public final class Quantity {
  private static final Pattern FORM =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*([^\\d,.].*)?");
  private static final int LONGEST = 100;

  private Quantity() {}

  /**
   * Returns the value of text such as {@code 107 mm} in SI units.
   *
   * @param place where the text stands, for a refusal
   */
  public static double parse(String text, Dimension dimension, String place) {
    Matcher parts = FORM.matcher(Spelling.narrow(text).strip());
    if (text.length() > LONGEST || !parts.matches()) {
      throw new InputException(
          place,
          Spelling.quote(text) + " is not a quantity.",
          "Write a number with a decimal point and its unit, such as 2.5 " + dimension.si() + ".");
    }
    String symbol =
        symbol(parts.group(2) == null ? dimension.si() : parts.group(2), dimension, place);
    // In decimal, so that 107 mm is the very double that 0.107 is.
    double value =
        new BigDecimal(parts.group(1)).multiply(dimension.decimalFactor(symbol)).doubleValue();
    if (!Double.isFinite(value)) {
      throw new InputException(
          place, Spelling.quote(text) + " is too large.", "Check its exponent.");
    }
    return value;
  }

  /** Returns the size of a unit in SI units, refusing one that is unknown or of another kind. */
  public static double factor(String unit, Dimension dimension, String place) {
    return dimension.decimalFactor(symbol(unit, dimension, place)).doubleValue();
  }

  static String symbol(String unit, Dimension dimension, String place) {
    Optional<String> symbol = dimension.symbol(unit);
    if (symbol.isPresent()) {
      return symbol.get();
    }
    String cause =
        Dimension.of(unit)
            .map(other -> " is a unit of " + other.noun() + ", not of ")
            .orElse(" is not a known unit of ");
    throw new InputException(
        place,
        Spelling.quote(unit) + cause + dimension.noun() + ".",
        "Use one of: " + Spelling.list(dimension.units()) + ".");
  }
}
