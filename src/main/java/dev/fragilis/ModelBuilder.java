package dev.fragilis;

import java.util.ArrayList;
import java.util.List;

/**
 * Declares a model statement by statement. It writes the model language, so a model declared in
 * Java is checked, stored and updated as one from a file is.
 */
public final class ModelBuilder {
  private final Data data;
  private final List<String> statements = new ArrayList<>();

  /** Starts a model of some data, which may be {@link Data#empty}. */
  public ModelBuilder(Data data) {
    this.data = data;
  }

  /**
   * Declares a parameter, and returns it. Its bounds follow from its prior.
   *
   * @param by the grouping columns, if it has one value for each of their levels
   */
  public Value parameter(String name, Distribution prior, String... by) {
    Value parameter = Value.named(name, List.of(by));
    statements.add(parameter + " ~ " + prior);
    return parameter;
  }

  /**
   * Names a value, and returns it. It is saved with the draws unless it varies by row.
   *
   * @param by the grouping columns, if it has one value for each of their levels
   */
  public Value define(String name, Value value, String... by) {
    Value named = Value.named(name, List.of(by));
    statements.add(named + " = " + value);
    return named;
  }

  /** States that an expression of columns follows a distribution in each row. */
  public void observe(Value observed, Distribution distribution) {
    statements.add(observed + " ~ " + distribution);
  }

  /**
   * States that something which follows a distribution lies between two expressions of columns. A
   * missing or infinite end is open, and equal ends are an exact value.
   */
  public void observeBetween(Value lower, Value upper, Distribution distribution) {
    observe(Value.call("between", lower, upper), distribution);
  }

  /**
   * Returns the model declared so far.
   *
   * @throws InputException if it is not a sound model of its data
   */
  public Model build() {
    return Model.parse(String.join("\n", statements), data);
  }
}
