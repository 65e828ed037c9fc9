package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** A statement whose left side is data: its records, checked row by row against its law. */
final class ObservedStatement {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final String name;
  private final String place;
  private final List<Expr> ends;
  private final Law law;

  /**
   * Describes the statement.
   *
   * @param ends the observed expression, or the two of {@code between}
   */
  ObservedStatement(String name, String place, List<Expr> ends, Law law) {
    this.name = name;
    this.place = place;
    this.ends = List.copyOf(ends);
    this.law = law;
  }

  Law law() {
    return law;
  }

  /** Reads the records. Rows that hold none are told to {@code notes}. */
  Observation read(DataScope data, Consumer<String> notes) {
    boolean interval = ends.size() == 2;
    double[] lower = valuesOf(ends.get(0), interval ? -OPEN : Double.NaN, data);
    double[] upper = interval ? valuesOf(ends.get(1), OPEN, data) : lower;
    BitSet usable = new BitSet();
    List<Column> predictors = data.numbersIn(law.parts());
    for (int row = 0; row < lower.length; row++) {
      if (lower[row] == -OPEN && upper[row] == OPEN) {
        lower[row] = Double.NaN;
        upper[row] = Double.NaN;
      }
      usable.set(row, hasPredictors(predictors, row, !Double.isNaN(lower[row]), data));
    }
    DataChecks checks = new DataChecks(data, law, place, usable);
    checks.requireArguments();
    checks.requireSupport(name, lower, upper);
    long missing = Arrays.stream(lower).filter(Double::isNaN).count();
    if (missing > 0) {
      notes.accept(
          name
              + " is missing in "
              + Spelling.count(missing, "row")
              + " of "
              + data.table().source()
              + ", which the fit leaves out and predict fills in.");
    }
    Observation all =
        Observation.of(name, Measured.of(law, lower, upper), data.rows(), lower, upper);
    return usable.cardinality() == lower.length ? all : all.inTableRows(usable::get);
  }

  /** Returns an end in each row, with a stand-in where a cell that it needs is missing. */
  private double[] valuesOf(Expr end, double whereMissing, DataScope data) {
    double[] values = RowFunction.ofData(end, data.rows()).clone();
    List<Column> columns = data.numbersIn(List.of(end));
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        int at = row;
        if (columns.stream().noneMatch(column -> column.isMissing(at))) {
          throw new InputException(
              data.table().place(row),
              name + " has no value here (" + place + ").",
              "Check for a log or root of a negative number, or 0 / 0.");
        }
        values[row] = whereMissing;
      }
    }
    return values;
  }

  /** An empty end of a truncation would be silent, so it too must be written, as inf. */
  private boolean hasPredictors(List<Column> predictors, int row, boolean needed, DataScope data) {
    for (Column column : predictors) {
      if (Double.isNaN(data.rows().column(column.header())[row])) {
        if (needed) {
          throw column.refuse(
              row,
              "stands where " + name + " needs a number (" + place + ").",
              "Fill it in, or delete the row. Only what is observed may be missing.");
        }
        return false;
      }
    }
    return true;
  }
}
