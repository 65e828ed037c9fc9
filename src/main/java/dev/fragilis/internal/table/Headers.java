package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import java.util.Set;

/** The name and the unit in a header such as {@code Strain (%)}. */
final class Headers {
  private static final Set<String> PLAIN_UNITS =
      Set.of(
          "%",
          "-", "percent", "year", "years", "yr", "y", "年", "1/yr", "1/year", "個", "回", "$", "€",
          "¥", "円", "千円", "万円", "百万円", "億円");

  private Headers() {}

  /** Returns the unit that ends a header in brackets, or nothing. {@code (rel.)} is no unit. */
  static String unit(String header) {
    String text = Spelling.narrow(header).strip();
    int open = Math.max(text.lastIndexOf('('), text.lastIndexOf('['));
    return open > 0 ? unitIn(text.substring(open)) : "";
  }

  /** Returns a header without its unit. */
  static String name(String header) {
    String text = Spelling.narrow(header).strip();
    return unit(header).isEmpty()
        ? header
        : text.substring(0, Math.max(text.lastIndexOf('('), text.lastIndexOf('['))).strip();
  }

  /** Returns the form in which {@code Annual rate (1/yr)} equals {@code annual_rate}. */
  static String key(String header) {
    return Spelling.fold(name(header)).replace(' ', '_').replace('\n', '_').replace('-', '_');
  }

  /** Returns the known unit that a cell holds, in brackets or not, or nothing. */
  static String unitIn(String cell) {
    String text = Spelling.narrow(cell).strip();
    String unit = isBracketed(text) ? text.substring(1, text.length() - 1).strip() : text;
    String folded = Spelling.fold(unit);
    if (PLAIN_UNITS.contains(folded)) {
      return folded.equals("percent") ? "%" : folded;
    }
    return !unit.isEmpty() && unit.length() <= 12 && Dimension.of(unit).isPresent() ? unit : "";
  }

  /** Tells whether a cell could stand in a row of units. */
  static boolean isUnitCell(String cell) {
    String text = Spelling.narrow(cell);
    return (isBracketed(text) && !CellText.looksNumeric(text))
        || !unitIn(cell).isEmpty()
        || (!cell.isEmpty() && CellText.isMissing(cell));
  }

  private static boolean isBracketed(String text) {
    return (text.startsWith("(") && text.endsWith(")"))
        || (text.startsWith("[") && text.endsWith("]"));
  }
}
