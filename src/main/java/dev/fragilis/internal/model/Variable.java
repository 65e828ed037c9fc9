package dev.fragilis.internal.model;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import java.util.List;

/**
 * A named value that is saved with the draws: one number, or one for each level of a grouping.
 *
 * @param levels the labels of its elements; empty for one number
 * @param value its expression in the parameters' values
 * @param rows one row for each element, over which the expression is evaluated
 */
public record Variable(String name, List<String> levels, Expr value, Rows rows) {
  public Variable {
    levels = List.copyOf(levels);
  }

  public static Variable scalar(String name, Expr value) {
    return new Variable(name, List.of(), value, Rows.SINGLE);
  }

  public int size() {
    return rows.size();
  }

  public boolean isIndexed() {
    return !levels.isEmpty();
  }

  /** Returns the names of its elements: {@code mu}, or {@code z[north]} and so on. */
  public List<String> elementNames() {
    return isIndexed()
        ? levels.stream().map(level -> name + "[" + level + "]").toList()
        : List.of(name);
  }
}
