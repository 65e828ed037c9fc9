package dev.fragilis.internal.model.family;

import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;

/** Tests that each end at a capacity, or are stopped before it: right-censored data. */
final class Capacities {
  private final Definition model;
  private final String role;
  private final String flagRole;
  private final double[] values;
  private final double[] lower;
  private final boolean[] failed;

  /** Takes the values of one role, and from an optional other whether each specimen failed. */
  Capacities(Definition model, String role, double[] values, String flagRole) {
    this.model = model;
    this.role = role;
    this.flagRole = flagRole;
    this.values = values;
    this.lower = values.clone();
    Column column = model.roles().require(role);
    failed =
        model.roles().find(flagRole).map(Column::flags).orElseGet(() -> allTrue(values.length));
    for (int row = 0; row < values.length; row++) {
      if (values[row] <= 0) {
        throw column.refuse(
            row, "is not above 0.", "Give the " + role + " at which the test ended.");
      }
    }
  }

  /** Refuses a cell such as {@code >250}, and says how a stopped test is written. */
  static Column requirePlain(Column column, String flagRole) {
    for (int row = 0; row < column.size(); row++) {
      if (Spelling.narrow(column.text(row)).matches("[>≥≧].*|.*\\d ?(%)? ?(\\+|以上)")) {
        throw column.refuse(
            row,
            "looks like a test that was stopped before failure.",
            "Write the number alone, and add a column '"
                + flagRole
                + "' with no in this row and yes in the others.");
      }
    }
    return column;
  }

  /** Takes what each test survived before it failed at its value. An empty cell is an exact one. */
  void bracket(Column survived) {
    double[] below = survived.numbersOrNaN();
    for (int row = 0; row < below.length; row++) {
      if (below[row] < 0 || below[row] > values[row]) {
        throw survived.refuse(
            row,
            "is not from 0 to the row's " + role + ".",
            "Give the highest level that was survived, or leave it empty.");
      }
      if (failed[row] && !Double.isNaN(below[row])) {
        lower[row] = below[row] == 0 ? Double.NEGATIVE_INFINITY : below[row];
      }
    }
    model.cannotSay("an empty " + survived.header() + " would be an open end in the language");
  }

  void observe(Law law) {
    double[] upper = new double[values.length];
    Arrays.setAll(upper, row -> failed[row] ? values[row] : Double.POSITIVE_INFINITY);
    model.observe(Observation.of(role, Measured.of(law, lower, upper), model.rows(), lower, upper));
    double weakest = Arrays.stream(upper).min().orElseThrow();
    if (weakest == Double.POSITIVE_INFINITY) {
      model.refuseMaximum(
          "No specimen failed, so the likelihood has no maximum.",
          "Sample the posterior, which exists, by leaving out --method mle.");
    } else if (weakest >= Arrays.stream(lower).max().orElseThrow()) {
      model.refuseMaximum(
          "Every failure is at one "
              + role
              + ", which no test passed, so the likelihood grows without bound as the spread shrinks.",
          "Sample the posterior, which exists, by leaving out --method mle.");
    }
  }

  /** Returns the left side of the statement that observes an expression of the values. */
  String inLanguage(String observed) {
    return model.roles().has(flagRole)
        ? "between("
            + observed
            + ", if_else("
            + model.quoted(flagRole)
            + ", "
            + observed
            + ", inf))"
        : observed;
  }

  /**
   * Returns the share that has failed against x, which is each test's value on the plotted scale.
   */
  Evidence evidence(double[] x) {
    return Evidence.ofCapacities(x, failed);
  }

  private static boolean[] allTrue(int count) {
    boolean[] flags = new boolean[count];
    Arrays.fill(flags, true);
    return flags;
  }
}
