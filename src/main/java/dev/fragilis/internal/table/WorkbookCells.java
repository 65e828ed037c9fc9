package dev.fragilis.internal.table;

import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A workbook's cell as the text that it shows, with all of its digits. */
final class WorkbookCells {
  /** Quoted text, escaped characters, and colours or conditions in a number format. */
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i:general)");

  private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
  private static final double LAST_DATE = 2_958_465;

  private WorkbookCells() {}

  static String text(Cell cell) {
    Object value = cell.getValue();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (cell.getType() == CellType.FORMULA && value == null && raw.isEmpty()) {
      return "=" + cell.getFormula();
    }
    if (value instanceof BigDecimal number) {
      return number(cell, Double.parseDouble(number.toString()));
    }
    if (value instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    return value != null ? value.toString() : raw;
  }

  private static String number(Cell cell, double value) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (id == 0 || !Double.isFinite(value)) {
      return digits(value);
    }
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
    if (id == 9 || id == 10 || codes.contains("%")) {
      return digits(new BigDecimal(value).movePointRight(2).round(SPREADSHEET_DIGITS).doubleValue())
          + "%";
    }
    // The built-in formats of dates, in ECMA-376 part 1, 18.8.30; from 27 they are East Asian.
    boolean date =
        (id >= 14 && id <= 17)
            || id == 22
            || (id >= 27 && id <= 31)
            || id == 36
            || codes.contains("y")
            || codes.contains("d");
    if (date && value >= 0 && value <= LAST_DATE && cell.getType() == CellType.NUMBER) {
      LocalDateTime moment = cell.asDate();
      return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
          ? moment.toLocalDate().toString()
          : moment.toString();
    }
    return digits(value) + (Spelling.narrow(format).contains("%") ? "%" : "");
  }

  /** A stored 1.234 is written 1.2340, so that it is never taken for text that may mean 1234. */
  private static String digits(double value) {
    String text = Decimals.exact(value);
    return text.length() - text.indexOf('.') == 4 && NumberForms.isAmbiguous(text)
        ? text + "0"
        : text;
  }
}
