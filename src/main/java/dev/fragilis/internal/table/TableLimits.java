package dev.fragilis.internal.table;

import dev.fragilis.InputException;

/** How large a table may be. Each limit lies far above real use, and is met while reading. */
final class TableLimits {
  static final long FILE_BYTES = 250_000_000;
  static final int ROWS = 2_000_000;
  static final int COLUMNS = 50_000;
  static final int CELLS = 25_000_000;
  static final long RUN_FILE_BYTES = 2_500_000_000L;
  static final int RUN_CELLS = 100_000_000;
  static final int CELL_CHARACTERS = 100_000;
  static final long WORKBOOK_SHEET_BYTES = 400_000_000;
  static final long WORKBOOK_OTHER_BYTES = 60_000_000;

  private TableLimits() {}

  static InputException exceeded(String place, long limit, String what) {
    return new InputException(
        place,
        "The table has more than the limit of " + limit + " " + what + ".",
        "Check that it is the right file. Remove unused columns, and merge equal rows with a 'count' column.");
  }
}
