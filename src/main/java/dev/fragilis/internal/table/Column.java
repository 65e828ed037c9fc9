package dev.fragilis.internal.table;

import dev.fragilis.InputException;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Dimension;
import dev.fragilis.internal.units.Quantity;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One column of a table. Cells are text until they are asked for as something else. */
public final class Column {
  private final String header;
  private final String unit;
  private final Cells cells;
  private final Places places;

  /** Takes the unit from a row of units; where that is empty, the header may end in one. */
  Column(String header, String unit, Cells cells, Places places) {
    this.header = header;
    this.unit = unit.isEmpty() ? Headers.unit(header) : unit;
    this.cells = cells;
    this.places = places;
  }

  public String header() {
    return header;
  }

  /**
   * Returns the unit that the header or a row of units states, such as {@code gal} or {@code %}.
   */
  public Optional<String> unit() {
    return unit.isEmpty() || unit.equals("-") ? Optional.empty() : Optional.of(unit);
  }

  public int size() {
    return cells.size();
  }

  /** Returns a cell as written, without surrounding space. Rows count from 0. */
  public String text(int row) {
    return cells.get(row);
  }

  /** Returns every cell as written. */
  public List<String> texts() {
    return IntStream.range(0, size()).mapToObj(this::text).toList();
  }

  /** Tells whether a cell is blank or says that it has no value, as {@code NA} does. */
  public boolean isMissing(int row) {
    return CellText.isMissing(text(row));
  }

  /** Returns the numbers, all finite. {@code 35%} is 0.35. */
  public double[] numbers() {
    double[] values = new double[size()];
    Arrays.setAll(values, this::number);
    return values;
  }

  /** Returns one finite number. */
  public double number(int row) {
    return finite(row, CellText.number(text(row)));
  }

  /** Returns the numbers, with NaN for a missing cell. */
  public double[] numbersOrNaN() {
    double[] values = new double[size()];
    Arrays.setAll(values, row -> isMissing(row) ? Double.NaN : number(row));
    return values;
  }

  /**
   * Returns the numbers, with NaN for a missing cell and infinities for {@code inf} and {@code
   * -inf}.
   */
  public double[] numbersOrInfinite() {
    double[] values = new double[size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = CellText.number(text(row));
      if (Double.isNaN(values[row]) && !isMissing(row)) {
        throw notANumber(row);
      }
    }
    return values;
  }

  /**
   * Returns what {@link #numbersOrInfinite} does, but with {@code 131%} as the 131 that it shows.
   */
  public double[] asShown() {
    double[] values = numbersOrInfinite();
    Arrays.setAll(values, row -> isPercent(row) ? CellText.percent(text(row)) : values[row]);
    return values;
  }

  /** Tells whether a cell ends in a percent sign. */
  public boolean isPercent(int row) {
    String text = text(row);
    return text.endsWith("%") || text.endsWith("％");
  }

  /**
   * Returns the numbers of a column that is in percent: {@code 131} and {@code 131%} are both 131.
   */
  public double[] percents() {
    double[] values = new double[size()];
    Arrays.setAll(values, row -> finite(row, CellText.percent(text(row))));
    return values;
  }

  /** Returns shares of a whole: {@code 35%} is 0.35, and so is 35 where the column's unit is %. */
  public double[] fractions() {
    return unit.equals("%")
        ? Arrays.stream(percents()).map(CellText::hundredth).toArray()
        : numbers();
  }

  /**
   * Returns numbers in the given unit, converting from the column's own where it states one of the
   * same kind, and refusing one of another kind.
   */
  public double[] numbersIn(String wanted) {
    Optional<Dimension> kind = unit().isEmpty() ? Optional.empty() : Dimension.of(wanted);
    if (kind.isEmpty()) {
      return numbers();
    }
    String place = places.source() + ", column " + Spelling.quote(header);
    double factor =
        Quantity.factor(unit, kind.get(), place) / Quantity.factor(wanted, kind.get(), place);
    return Arrays.stream(numbers()).map(value -> value * factor).toArray();
  }

  /** Returns whole numbers of zero or more. */
  public int[] counts() {
    int[] counts = new int[size()];
    for (int row = 0; row < counts.length; row++) {
      double value = number(row);
      if (value < 0 || value != Math.rint(value) || value > 1e9) {
        throw refuse(row, "is not a count.", "Write a whole number from 0 to 1000000000.");
      }
      counts[row] = (int) value;
    }
    return counts;
  }

  /** Returns the cells as yes or no. */
  public boolean[] flags() {
    boolean[] flags = new boolean[size()];
    for (int row = 0; row < flags.length; row++) {
      flags[row] = flag(row);
    }
    return flags;
  }

  /** Returns one cell as yes or no. */
  public boolean flag(int row) {
    return CellText.flag(text(row))
        .orElseThrow(
            () ->
                refuse(
                    row, "is neither yes nor no.", "Write 1 or 0, yes or no, or true or false."));
  }

  /** Returns where a cell is: {@code tests.csv, row 4, column 'strain'}. */
  public String place(int row) {
    return places.get(row) + ", column " + Spelling.quote(header);
  }

  /**
   * Describes a bad cell.
   *
   * @param predicate the rest of a sentence whose subject is the cell: {@code "is not positive."}
   */
  public InputException refuse(int row, String predicate, String mend) {
    String subject = text(row).isEmpty() ? "An empty cell" : Spelling.quote(text(row));
    return new InputException(place(row), subject + " " + predicate, mend);
  }

  Column with(Cells changed, Places placed) {
    return new Column(header, unit, changed, placed);
  }

  /** Returns the header with the unit that a row of units gave it. */
  String headerWithUnit() {
    return unit().isPresent() && Headers.unit(header).isEmpty()
        ? header + " (" + unit + ")"
        : header;
  }

  Cells cells() {
    return cells;
  }

  private double finite(int row, double value) {
    if (Double.isFinite(value)) {
      return value;
    }
    throw notANumber(row);
  }

  private InputException notANumber(int row) {
    String text = Spelling.narrow(text(row));
    if (isMissing(row)) {
      return refuse(row, "stands where a number is needed.", "Fill it in, or delete the row.");
    }
    if (NumberForms.isAmbiguous(text)) {
      return NumberForms.ambiguous(this, row);
    }
    if (NumberForms.isNumber(text) && text.contains(",")) {
      return refuse(
          row,
          "does not have the decimal mark of the rest of its column.",
          "Use one decimal mark throughout, and name it with the key 'decimal'.");
    }
    if (text.matches("([<>≤≥≦≧]=? ?[\\d.]+ ?%?)|([\\d.]+ ?%? ?(\\+|以上|以下|超|未満|[<>]))")) {
      return refuse(
          row,
          "is a bound and not a value: a censored test.",
          "Write the number alone. For a test stopped before failure, put 'no' in a column 'ruptured' (strains) or 'failed' (capacities).");
    }
    if (text.startsWith("=") || CellText.isError(text)) {
      return refuse(
          row,
          "is a formula that has no value.",
          "Mend or recalculate it in a spreadsheet, and save the file again.");
    }
    return refuse(
        row,
        "is not a finite number.",
        "Write a number with no unit or remark, such as 131 or 0.25.");
  }
}
