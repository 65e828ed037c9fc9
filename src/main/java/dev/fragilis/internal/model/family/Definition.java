package dev.fragilis.internal.model.family;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.density.graph.Rows;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Levels;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.PriorCycles;
import dev.fragilis.internal.model.Remarks;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Variable;
import dev.fragilis.internal.model.language.Source;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A family's model as it is being put together from a file and a table. */
final class Definition {
  static final String GROUP = "group";

  private static final String GROUP_INDEX = "\0group";

  private final Roles roles;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Variable> derived = new ArrayList<>();
  private final List<Observation> observations = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> statements = new ArrayList<>();
  private final Map<String, Expr> effects = new LinkedHashMap<>(Map.of("", Expr.ZERO));
  private String unsayable = "";
  private YamlNode file;
  private Rows rows;
  private @Nullable Variable groupScores;
  private @Nullable Curves curves;
  private @Nullable Law capacity;
  private @Nullable InputException noMaximum;

  Definition(YamlNode file, Roles roles) {
    this.file = file;
    this.roles = roles;
    this.rows = Rows.ofSize(roles.table().rowCount());
  }

  YamlNode file() {
    return file;
  }

  Roles roles() {
    return roles;
  }

  /** Returns the columns added so far. */
  Rows rows() {
    return rows;
  }

  /** Adds a column of numbers, one for each row of the table. */
  Expr column(String name, double[] values) {
    rows = rows.with(name, values);
    return Expr.column(name);
  }

  /** Declares a parameter. They are reported in this order. */
  Expr parameter(Unknown unknown) {
    if (groupScores != null) {
      throw new IllegalStateException("the groups are declared last");
    }
    unknowns.add(unknown);
    return Expr.input(unknowns.size() - 1);
  }

  /**
   * Returns the shift of each row's location, tau z, which is 0 where there are no groups. Call it
   * after the last {@link #parameter}.
   *
   * @param scale that of tau's default prior
   */
  Expr groupEffect(double scale) {
    Optional<Column> column = roles.find(GROUP);
    if (column.isEmpty()) {
      return Expr.ZERO;
    }
    Expr tau = parameter(Unknown.halfNormal("tau", scale));
    Levels levels = new Levels(List.of(column.get()));
    rows = rows.with(GROUP_INDEX, levels.index());
    Expr z = Expr.input(unknowns.size(), GROUP_INDEX);
    groupScores =
        new Variable(
            "z", levels.labels(), z, rows.select(levels.firstRows(), List.of(GROUP_INDEX)));
    effects.clear();
    effects.put(Curve.NEW_GROUP, tau.times(Expr.column(Curve.NEW_EFFECT)));
    for (String label : levels.labels()) {
      if (label.equals(Curve.NEW_GROUP)) {
        throw column
            .get()
            .refuse(
                levels.firstRows()[effects.size() - 1],
                "is the label of a group not yet observed.",
                "Rename the group.");
      }
      effects.put(label, tau.times(Expr.input(unknowns.size() + effects.size() - 1)));
    }
    refuseMaximum(
        "With groups, the likelihood alone does not determine tau.",
        "Sample the posterior, or leave the group column out.");
    say("z[" + quoted(GROUP) + "] ~ normal(0, 1)");
    return tau.times(z);
  }

  /** Returns the shift of a group that has not been observed. */
  Expr generalEffect() {
    return effects.values().iterator().next();
  }

  /** Returns a curve for each group, from its expression in the group's shift. */
  List<Curve> byGroup(String state, UnaryOperator<Expr> value) {
    List<Curve> each = new ArrayList<>();
    effects.forEach((group, effect) -> each.add(new Curve(state, group, value.apply(effect))));
    return each;
  }

  /** Saves a value for each group, where there are groups. */
  void deriveByGroup(String name, Expr value) {
    if (groupScores != null) {
      derived.add(new Variable(name, groupScores.levels(), value, groupScores.rows()));
    }
  }

  void derive(String name, Expr value) {
    derived.add(Variable.scalar(name, value));
  }

  void observe(Observation observation) {
    observations.add(observation);
  }

  /** Returns a key's value. One that is absent takes a default, which is stated and kept. */
  YamlNode keep(String key, Supplier<YamlNode> fallback, String reason) {
    if (!file.has(key)) {
      file = file.with(key, fallback.get());
      if (!reason.isEmpty()) {
        note(
            "'"
                + key
                + "' is not given, and is taken as "
                + file.get(key).text()
                + ": "
                + reason
                + ".");
      }
    }
    return file.get(key);
  }

  void show(Curves fitted) {
    curves = fitted;
  }

  /** States the law of a new specimen's capacity. */
  void capacity(Law law) {
    capacity = law;
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  /** States why there is no maximum-likelihood fit; the first reason stands. */
  void refuseMaximum(String cause, String mend) {
    if (noMaximum == null) {
      noMaximum = new InputException(roles.table().source(), cause, mend);
    }
  }

  /** Adds a line to the model as the language would write it. */
  void say(String statement) {
    statements.add(statement);
  }

  /** States why the language cannot write this model. */
  void cannotSay(String reason) {
    unsayable = reason;
  }

  /** Returns a role's header as the language writes it. */
  String quoted(String role) {
    return Source.quoted(roles.require(role).header());
  }

  /** Returns the group's shift as the language writes it, after a plus sign, or nothing. */
  String plusEffect() {
    return groupScores == null ? "" : " + tau * z[" + quoted(GROUP) + "]";
  }

  /** Reads the priors, and returns the finished model. */
  Setup finish(String family, Table data) {
    FamilyPriors priors = new FamilyPriors(file, unknowns);
    List<Parameter> parameters = new ArrayList<>(priors.parameters());
    if (groupScores != null) {
      Law standard = Distributions.NORMAL.of(Expr.ZERO, Expr.ONE);
      parameters.add(new Parameter(groupScores, standard, Expr.MINUS_INFINITY, 0, 0.5));
    }
    Model model = new Model(parameters, derived, observations, roles.table());
    List<Parameter> cycle = PriorCycles.find(model);
    if (!cycle.isEmpty()) {
      throw file.get("priors")
          .refuse(
              PriorCycles.describe(cycle),
              "Give one of them a prior that does not involve the others.");
    }
    List<String> lines = new ArrayList<>(priors.statements());
    lines.addAll(statements);
    return new Setup(
        family,
        file.with("priors", priors.resolved()),
        data,
        model,
        Optional.ofNullable(curves),
        Optional.ofNullable(capacity),
        new Remarks(priors.defaults(), notes, warnings),
        Optional.ofNullable(noMaximum),
        () -> inLanguage(lines));
  }

  private String inLanguage(List<String> lines) {
    if (!unsayable.isEmpty()) {
      throw new InputException(
          file.sourceName(),
          "This model cannot be written in the language: " + unsayable + ".",
          "Fit it as it is, or start your own from a simpler model of the family.");
    }
    return String.join("\n", lines);
  }
}
