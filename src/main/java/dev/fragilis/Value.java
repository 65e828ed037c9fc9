package dev.fragilis;

import dev.fragilis.internal.model.language.Source;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An expression of parameters, columns and numbers, for a {@link ModelBuilder}. Instances are
 * immutable.
 */
public final class Value {
  /** How tightly an expression binds, the loosest first. */
  private enum Binding {
    SUM,
    PRODUCT,
    POWER,
    ATOM
  }

  private final String text;
  private final Binding binding;

  private Value(String text, Binding binding) {
    this.text = text;
    this.binding = binding;
  }

  /** Returns a number. An infinite one is an open end of a range. */
  public static Value of(double number) {
    String size = Double.isInfinite(number) ? "inf" : Decimals.exact(Math.abs(number));
    return number < 0 ? new Value("-" + size, Binding.PRODUCT) : new Value(size, Binding.ATOM);
  }

  /** Returns a column of the data, by its header. */
  public static Value column(String header) {
    return named(header, List.of());
  }

  /** Returns the natural logarithm. */
  public static Value log(Value x) {
    return call("log", x);
  }

  /** Returns the exponential. */
  public static Value exp(Value x) {
    return call("exp", x);
  }

  /** Returns the square root. */
  public static Value sqrt(Value x) {
    return call("sqrt", x);
  }

  /** Returns the absolute value. */
  public static Value abs(Value x) {
    return call("abs", x);
  }

  /** Returns log(1 + x). */
  public static Value log1p(Value x) {
    return call("log1p", x);
  }

  /** Returns the log odds of a probability. */
  public static Value logit(Value x) {
    return call("logit", x);
  }

  /** Returns the probability that has these log odds. */
  public static Value inverseLogit(Value x) {
    return call("inv_logit", x);
  }

  /** Returns the standard normal distribution function. */
  public static Value phi(Value x) {
    return call("Phi", x);
  }

  /** Returns one value where a condition, such as a column of flags, is not 0, and else another. */
  public static Value ifElse(Value condition, Value then, Value otherwise) {
    return call("if_else", condition, then, otherwise);
  }

  /** Returns the sum. */
  public Value plus(Value other) {
    return new Value(atLeast(Binding.SUM) + " + " + other.atLeast(Binding.PRODUCT), Binding.SUM);
  }

  /** Returns the sum. */
  public Value plus(double other) {
    return plus(of(other));
  }

  /** Returns the difference. */
  public Value minus(Value other) {
    return new Value(atLeast(Binding.SUM) + " - " + other.atLeast(Binding.PRODUCT), Binding.SUM);
  }

  /** Returns the difference. */
  public Value minus(double other) {
    return minus(of(other));
  }

  /** Returns the product. */
  public Value times(Value other) {
    return new Value(
        atLeast(Binding.PRODUCT) + " * " + other.atLeast(Binding.POWER), Binding.PRODUCT);
  }

  /** Returns the product. */
  public Value times(double other) {
    return times(of(other));
  }

  /** Returns the quotient. */
  public Value over(Value other) {
    return new Value(
        atLeast(Binding.PRODUCT) + " / " + other.atLeast(Binding.POWER), Binding.PRODUCT);
  }

  /** Returns the quotient. */
  public Value over(double other) {
    return over(of(other));
  }

  /** Returns this value to a power. */
  public Value pow(Value other) {
    return new Value(atLeast(Binding.ATOM) + " ^ " + other.atLeast(Binding.ATOM), Binding.POWER);
  }

  /** Returns this value to a power. */
  public Value pow(double other) {
    return pow(of(other));
  }

  /** Returns the expression as the model language writes it. */
  @Override
  public String toString() {
    return text;
  }

  static Value named(String name, List<String> indices) {
    String index = indices.stream().map(Value::quoted).collect(Collectors.joining(", ", "[", "]"));
    return new Value(quoted(name) + (indices.isEmpty() ? "" : index), Binding.ATOM);
  }

  static Value call(String function, Value... arguments) {
    return new Value(
        Arrays.stream(arguments)
            .map(Value::toString)
            .collect(Collectors.joining(", ", function + "(", ")")),
        Binding.ATOM);
  }

  private static String quoted(String name) {
    if (name.isEmpty() || name.contains("`") || name.contains("\n")) {
      throw new InputException(
          Spelling.quote(name),
          "A name cannot be empty, or hold a backtick or a line end.",
          "Rename it.");
    }
    return Source.quoted(name);
  }

  private String atLeast(Binding needed) {
    return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
  }
}
