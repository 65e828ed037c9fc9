package dev.fragilis.internal.model.language;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distribution;
import dev.fragilis.internal.density.Domain;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.RowFunction;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Names the rows that a law cannot take, before any sampling. */
final class DataChecks {
  private static final int MOST_ROWS_NAMED = 4;

  private final DataScope data;
  private final Law law;
  private final String statement;
  private final BitSet rows;

  /** Checks some rows against the law of the statement at a place. */
  DataChecks(DataScope data, Law law, String statement, BitSet rows) {
    this.data = data;
    this.law = law;
    this.statement = statement;
    this.rows = rows;
  }

  /** Refuses an argument that depends only on data and is outside its domain. */
  void requireArguments() {
    Distribution distribution = law.distribution();
    for (int k = 0; k < law.arguments().size(); k++) {
      Expr argument = law.arguments().get(k);
      Distribution.Argument wanted = distribution.arguments().get(k);
      if (!argument.usesInput() && argument.variesByRow()) {
        double[] values = RowFunction.ofData(argument, data.rows());
        refuseWhere(
            row -> !wanted.domain().holds(values[row]),
            row ->
                "The "
                    + wanted.name()
                    + " of "
                    + distribution.name()
                    + " is "
                    + Decimals.brief(values[row])
                    + " here, and must be "
                    + wanted.domain().description(),
            "Correct the row. The distribution is written " + distribution.signature() + ".");
      }
    }
    for (Expr argument : law.arguments()) {
      requireValues(argument);
    }
  }

  /** A part such as log(x) that has no value in some row would otherwise only stop the chains. */
  private void requireValues(Expr argument) {
    for (Expr part : Expr.partsOf(List.of(argument))) {
      for (Expr operand : part.operands()) {
        if (part.usesInput() && !operand.usesInput() && operand.variesByRow()) {
          double[] values = RowFunction.ofData(operand, data.rows());
          refuseWhere(
              row -> Double.isNaN(values[row]),
              row -> "An expression of " + Spelling.list(operand.columns()) + " has no value here",
              "Check for a log or root of a negative number, or 0 / 0.");
        }
      }
    }
  }

  /** Refuses records that have no probability whatever the parameters. */
  void requireSupport(String name, double[] lower, double[] upper) {
    Domain outcomes = law.distribution().outcomes();
    String distribution = law.distribution().name();
    refuseWhere(
        row -> lower[row] > upper[row],
        row ->
            "The lower end of "
                + name
                + ", "
                + Decimals.brief(lower[row])
                + ", is above its upper end",
        "Swap or correct the ends.");
    refuseWhere(
        row -> lower[row] == upper[row] && !outcomes.holds(lower[row]),
        row ->
            name
                + " is "
                + Decimals.brief(lower[row])
                + ", but "
                + distribution
                + " has a finite density only where it is "
                + outcomes.description(),
        outcomes == Domain.COUNT || outcomes == Domain.REAL
            ? "Correct the row, or choose another distribution."
            : "If the value stands for a range, such as 0 for below 0.01, observe between(lo, hi) instead. Otherwise correct the row, or choose another distribution.");
    double[] least = knownEnd(law.lowest(), law.lower(), Double.NEGATIVE_INFINITY);
    double[] most = knownEnd(law.highest(), law.upper(), Double.POSITIVE_INFINITY);
    boolean touchingCounts = law.distribution().isDiscrete();
    refuseWhere(
        row ->
            (lower[row] == upper[row] || touchingCounts)
                ? upper[row] < least[row] || lower[row] > most[row]
                : upper[row] <= least[row] || lower[row] >= most[row],
        row ->
            name
                + " is "
                + Decimals.brief(upper[row] <= least[row] ? upper[row] : lower[row])
                + ", outside the range of its "
                + distribution
                + ", which is "
                + Decimals.brief(least[row])
                + " to "
                + Decimals.brief(most[row]),
        "Correct the row, or widen the range.");
  }

  /** Returns the tightest end in each row that does not depend on parameters. */
  private double[] knownEnd(Expr support, Expr truncation, double open) {
    Expr known =
        !support.usesInput() ? support : !truncation.usesInput() ? truncation : Expr.of(open);
    return RowFunction.ofData(known, data.rows());
  }

  private void refuseWhere(IntPredicate isBad, IntFunction<String> cause, String mend) {
    int[] bad = rows.stream().filter(isBad).toArray();
    if (bad.length == 0) {
      return;
    }
    List<String> others =
        Arrays.stream(bad).skip(1).limit(MOST_ROWS_NAMED).mapToObj(data.table()::place).toList();
    int unnamed = bad.length - 1 - others.size();
    String also =
        others.isEmpty()
            ? ""
            : " The same holds for "
                + String.join("; ", others)
                + (unnamed > 0 ? "; and " + unnamed + " more." : ".");
    throw new InputException(
        data.table().place(bad[0]), cause.apply(bad[0]) + " (" + statement + ")." + also, mend);
  }
}
