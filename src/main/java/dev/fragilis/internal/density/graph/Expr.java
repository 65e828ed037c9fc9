package dev.fragilis.internal.density.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression in the columns of some {@link Rows} and the elements of an input vector.
 * Expressions of the same form are equal, which is how common parts come to be computed once.
 */
public abstract sealed class Expr {
  public static final Expr ZERO = of(0);
  public static final Expr ONE = of(1);
  public static final Expr INFINITY = of(Double.POSITIVE_INFINITY);
  public static final Expr MINUS_INFINITY = of(Double.NEGATIVE_INFINITY);

  private final boolean variesByRow;
  private final boolean usesInput;
  private final int hash;

  private Expr(boolean variesByRow, boolean usesInput, int hash) {
    this.variesByRow = variesByRow;
    this.usesInput = usesInput;
    this.hash = hash;
  }

  public static Expr of(double value) {
    return new Constant(value);
  }

  public static Expr column(String name) {
    return new Column(name);
  }

  public static Expr input(int position) {
    return new Input(position, null);
  }

  /** Returns, in each row, the input at {@code offset} plus the row's value of a column. */
  public static Expr input(int offset, String indexColumn) {
    return new Input(offset, indexColumn);
  }

  /** Applies an operation, in the simplest and most exact form known. */
  public static Expr apply(Op op, Expr... operands) {
    return Simplifier.simplify(new Apply(op, List.of(operands)));
  }

  public final Expr plus(Expr other) {
    return apply(Arithmetic.ADD, this, other);
  }

  public final Expr plus(double other) {
    return plus(of(other));
  }

  public final Expr minus(Expr other) {
    return apply(Arithmetic.SUBTRACT, this, other);
  }

  public final Expr minus(double other) {
    return minus(of(other));
  }

  public final Expr times(Expr other) {
    return apply(Arithmetic.MULTIPLY, this, other);
  }

  public final Expr times(double other) {
    return times(of(other));
  }

  public final Expr over(Expr other) {
    return apply(Arithmetic.DIVIDE, this, other);
  }

  public final Expr negated() {
    return times(-1);
  }

  public final boolean variesByRow() {
    return variesByRow;
  }

  public final boolean usesInput() {
    return usesInput;
  }

  public final boolean is(double value) {
    return this instanceof Constant constant && constant.value == value;
  }

  public List<Expr> operands() {
    return List.of();
  }

  /** Returns the distinct parts of some expressions, each after its operands. */
  public static Set<Expr> partsOf(List<Expr> roots) {
    Set<Expr> parts = new LinkedHashSet<>();
    for (Expr root : roots) {
      root.collect(parts);
    }
    return parts;
  }

  private void collect(Set<Expr> parts) {
    if (!parts.contains(this)) {
      for (Expr operand : operands()) {
        operand.collect(parts);
      }
      parts.add(this);
    }
  }

  /** Returns the names of the columns that are read, as numbers or as indices. */
  public final Set<String> columns() {
    Set<String> names = new LinkedHashSet<>();
    for (Expr part : partsOf(List.of(this))) {
      if (part instanceof Column column) {
        names.add(column.name);
      } else if (part instanceof Input input && input.indexColumn != null) {
        names.add(input.indexColumn);
      }
    }
    return names;
  }

  /** Replaces each outermost part for which {@code replacement} gives other than null. */
  public final Expr replace(Function<Expr, @Nullable Expr> replacement) {
    return replace(replacement, new IdentityHashMap<>());
  }

  private Expr replace(Function<Expr, @Nullable Expr> replacement, Map<Expr, Expr> done) {
    Expr result = done.get(this);
    if (result == null) {
      result = replacement.apply(this);
    }
    if (result == null && this instanceof Apply applied) {
      List<Expr> operands = new ArrayList<>();
      for (Expr operand : applied.operands) {
        operands.add(operand.replace(replacement, done));
      }
      result = Simplifier.simplify(new Apply(applied.op, List.copyOf(operands)));
    }
    result = result == null ? this : result;
    done.put(this, result);
    return result;
  }

  abstract boolean hasFormOf(Expr other);

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Expr expr && hash == expr.hash && hasFormOf(expr));
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  /** A number. */
  public static final class Constant extends Expr {
    public final double value;

    private Constant(double value) {
      super(false, false, Double.hashCode(value));
      this.value = value;
    }

    @Override
    boolean hasFormOf(Expr other) {
      return other instanceof Constant constant && Double.compare(value, constant.value) == 0;
    }
  }

  /** A column of data. */
  static final class Column extends Expr {
    final String name;

    private Column(String name) {
      super(true, false, name.hashCode());
      this.name = name;
    }

    @Override
    boolean hasFormOf(Expr other) {
      return other instanceof Column column && name.equals(column.name);
    }
  }

  /** An element of the input vector: the same in every row, or chosen by an index column. */
  public static final class Input extends Expr {
    public final int offset;
    public final @Nullable String indexColumn;

    private Input(int offset, @Nullable String indexColumn) {
      super(indexColumn != null, true, 7919 * (offset + 1) + Objects.hashCode(indexColumn));
      this.offset = offset;
      this.indexColumn = indexColumn;
    }

    @Override
    boolean hasFormOf(Expr other) {
      return other instanceof Input input
          && offset == input.offset
          && Objects.equals(indexColumn, input.indexColumn);
    }
  }

  /** An operation on other expressions. */
  static final class Apply extends Expr {
    final Op op;
    private final List<Expr> operands;

    Apply(Op op, List<Expr> operands) {
      super(any(operands, true), any(operands, false), 31 * operands.hashCode() + op.hashCode());
      this.op = op;
      this.operands = operands;
    }

    private static boolean any(List<Expr> operands, boolean byRow) {
      for (Expr operand : operands) {
        if (byRow ? operand.variesByRow : operand.usesInput) {
          return true;
        }
      }
      return false;
    }

    @Override
    public List<Expr> operands() {
      return operands;
    }

    @Override
    boolean hasFormOf(Expr other) {
      return other instanceof Apply applied
          && op.equals(applied.op)
          && operands.equals(applied.operands);
    }
  }
}
