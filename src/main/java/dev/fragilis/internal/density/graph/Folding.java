package dev.fragilis.internal.density.graph;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes once whatever depends only on the data, and keeps it as new columns. */
final class Folding {
  private final Map<Expr, Expr> folded = new HashMap<>();
  private Rows rows;
  private int added;

  Folding(Rows rows) {
    this.rows = rows;
  }

  /** Returns the rows with the columns added so far. */
  Rows rows() {
    return rows;
  }

  Expr fold(Expr expr) {
    return expr.replace(this::foldedOrNull);
  }

  /** Adds a column under a name that no table has, as headers hold no control characters. */
  Expr add(double[] values) {
    String name = "\0" + added++;
    rows = rows.with(name, values);
    return Expr.column(name);
  }

  private @Nullable Expr foldedOrNull(Expr part) {
    if (part.usesInput() || !part.variesByRow()) {
      return null;
    }
    Expr known = folded.get(part);
    if (known == null) {
      double[] values = RowFunction.ofData(part, rows);
      known = isConstant(values) ? Expr.of(values[0]) : add(values);
      folded.put(part, known);
    }
    return known;
  }

  private static boolean isConstant(double[] values) {
    for (double value : values) {
      if (value != values[0]) {
        return false;
      }
    }
    return values.length > 0;
  }
}
