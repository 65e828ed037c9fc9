package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites numbers with decimal commas, thousands separators or full-width digits in the plain
 * form. The decimal mark is taken from the numbers that can be read only one way: those of the same
 * column first, and then those of the rest of the table.
 */
final class NumberForms {
  private static final int LONGEST = 40;

  private final Table table;
  private final @Nullable Character stated;
  private final boolean semicolons;
  private final boolean workbook;
  private final boolean hasDecimalCommas;
  private @Nullable Evidence everywhere;

  /** Whether some number can have only a decimal point, and whether some can have only a comma. */
  private record Evidence(boolean point, boolean comma) {
    Evidence and(Evidence other) {
      return new Evidence(point || other.point, comma || other.comma);
    }
  }

  /** Compiled only for a table that has something other than plain numbers. */
  private static final class Forms {
    static final Pattern POINT = form("\\.", ",");
    static final Pattern COMMA = form(",", "\\.");

    private static Pattern form(String mark, String thousands) {
      String grouped = "[1-9]\\d{0,2}(?<gap>[" + thousands + " '’])\\d{3}(?:\\k<gap>\\d{3})*";
      return Pattern.compile(
          "[+-]?(?:(?:"
              + grouped
              + "|\\d+)(?:"
              + mark
              + "\\d*)?|"
              + mark
              + "\\d+)(?:[eE][+-]?\\d+)?(?: ?%)?");
    }
  }

  NumberForms(Table table, @Nullable Character stated, boolean semicolons, boolean workbook) {
    this.table = table;
    this.stated = stated;
    this.semicolons = semicolons;
    this.workbook = workbook;
    this.hasDecimalCommas =
        table.columns().stream()
            .anyMatch(
                column ->
                    !column.cells().isSimple()
                        && isMostlyNumbers(column)
                        && evidence(column).comma());
  }

  /** Tells whether the text is a number under either decimal mark. */
  static boolean isNumber(String text) {
    return Decimals.isPlain(text)
        || (CellText.looksNumeric(text) && (fits(Forms.POINT, text) || fits(Forms.COMMA, text)));
  }

  /** Tells whether the text is one number with a decimal point and another with a decimal comma. */
  static boolean isAmbiguous(String text) {
    return (text.contains(",") || text.contains("."))
        && fits(Forms.POINT, text)
        && fits(Forms.COMMA, text);
  }

  /** Describes a number that can be read two ways. */
  static InputException ambiguous(Column column, int row) {
    String text = Spelling.narrow(column.text(row));
    return column.refuse(
        row,
        "is ambiguous: it is "
            + plain(text, '.')
            + " with a decimal point, and "
            + plain(text, ',')
            + " with a decimal comma.",
        "Say which with the key 'decimal', as in {file: NAME, decimal: point} or decimal: comma; on the command line, --decimal.");
  }

  /**
   * Returns a column's cells with its numbers plain. One that cannot be settled stays as written.
   */
  Cells rewrite(Column column, List<String> notes) {
    boolean pointsInDoubt = stated == null ? semicolons || hasDecimalCommas : stated == ',';
    if ((!pointsInDoubt && column.cells().isSimple()) || !isMostlyNumbers(column)) {
      return column.cells();
    }
    Optional<Character> mark = stated != null ? Optional.of(stated) : markOf(column, notes);
    return Cells.of(column.size(), row -> rewrite(column.text(row), mark));
  }

  private String rewrite(String cell, Optional<Character> mark) {
    String text = Spelling.narrow(cell);
    if (mark.isEmpty() && isAmbiguous(text)) {
      return text;
    }
    char decimal = mark.orElse('.');
    return fits(decimal == '.' ? Forms.POINT : Forms.COMMA, text) ? plain(text, decimal) : cell;
  }

  private Optional<Character> markOf(Column column, List<String> notes) {
    Evidence own = evidence(column);
    if (own.point()) {
      return Optional.of('.');
    }
    OptionalInt doubtful =
        IntStream.range(0, column.size()).filter(row -> isAmbiguous(column.text(row))).findFirst();
    if (!own.comma() && doubtful.isEmpty()) {
      return Optional.of('.');
    }
    Evidence all = own.comma() ? own : everywhere();
    if (all.point() && !all.comma()) {
      return Optional.of('.');
    }
    boolean hasPoint = doubtful.isPresent() && column.text(doubtful.getAsInt()).contains(".");
    if (own.comma() || (all.comma() && !all.point() && !hasPoint)) {
      String note = table.source() + ": read with decimal commas.";
      if (!notes.contains(note)) {
        notes.add(note);
      }
      return Optional.of(',');
    }
    if (hasPoint && (semicolons || all.comma())) {
      // It cannot wait, as 1,234 can, for the column to be used: 1.234 would then pass for plain.
      throw ambiguous(column, doubtful.getAsInt());
    }
    return Optional.empty();
  }

  private Evidence everywhere() {
    if (everywhere == null) {
      everywhere =
          table.columns().stream()
              .filter(NumberForms::isMostlyNumbers)
              .map(this::evidence)
              .reduce(new Evidence(false, false), Evidence::and);
    }
    return everywhere;
  }

  private Evidence evidence(Column column) {
    boolean point = false;
    boolean comma = false;
    for (int row = 0; row < column.size() && !point; row++) {
      String text = column.text(row);
      // The numbers that a workbook stores say nothing of how its text was typed.
      if (!workbook || !Decimals.isPlain(text)) {
        boolean asPoint = fits(Forms.POINT, text);
        boolean asComma = fits(Forms.COMMA, text);
        point = asPoint && !asComma;
        comma |= asComma && !asPoint;
      }
    }
    return new Evidence(point, comma);
  }

  private static boolean isMostlyNumbers(Column column) {
    int balance = 0;
    for (int row = 0; row < Math.min(column.size(), 1000); row++) {
      balance += isNumber(column.text(row)) ? 1 : column.isMissing(row) ? 0 : -1;
    }
    return balance >= 0;
  }

  private static boolean fits(Pattern form, String text) {
    return text.length() <= LONGEST && form.matcher(Spelling.narrow(text)).matches();
  }

  private static String plain(String text, char mark) {
    String bare = text.replace(" ", "").replace("'", "").replace("’", "");
    return mark == '.' ? bare.replace(",", "") : bare.replace(".", "").replace(',', '.');
  }
}
