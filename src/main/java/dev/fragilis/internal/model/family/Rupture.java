package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.log;

import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The shear strain at which bearings rupture, as a ratio to their allowable strain (Dang et al.).
 */
final class Rupture implements Family {
  private static final String STRAIN = "strain";
  private static final String RUPTURED = "ruptured";
  private static final String ALLOWABLE = "allowable";
  private static final String AGE = "age";

  /** A bearing that breaks at this share of its allowable strain is a slip in the data. */
  private static final double LEAST_CREDIBLE_RATIO = 0.05;

  /** A distribution of the ratio, by a location that groups and age shift. */
  private enum Shape {
    NORMAL("mu", "sigma"),
    LOGNORMAL("median", "beta"),
    WEIBULL("scale", "shape");

    final String location;
    final String spread;

    Shape(String location, String spread) {
      this.location = location;
      this.spread = spread;
    }

    Expr shifted(Expr location, Expr shift) {
      return this == NORMAL ? location.plus(shift) : location.times(exp(shift));
    }

    /** Returns the law of the strain itself, so that likelihoods are on the data's scale. */
    Law ofStrain(Expr location, Expr spread, Expr allowable) {
      Expr strain = location.times(allowable);
      return switch (this) {
        case NORMAL -> Distributions.NORMAL.of(strain, spread.times(allowable));
        case LOGNORMAL -> Distributions.LOGNORMAL.of(log(strain), spread);
        case WEIBULL -> Distributions.WEIBULL.of(spread, strain);
      };
    }

    String inLanguage(String shift) {
      return switch (this) {
        case NORMAL -> "normal(mu" + shift + ", sigma)";
        case LOGNORMAL -> "lognormal(log(median)" + shift + ", beta)";
        case WEIBULL ->
            "weibull(shape, " + (shift.isEmpty() ? "scale" : "exp(log(scale)" + shift + ")") + ")";
      };
    }
  }

  @Override
  public List<String> keys() {
    return List.of(ALLOWABLE, "distribution", "at", "at_age");
  }

  @Override
  public List<String> roles() {
    return List.of(STRAIN, RUPTURED, ALLOWABLE, AGE, Definition.GROUP);
  }

  @Override
  public Map<String, String> impliedCells(YamlNode file, Roles fitted) {
    return Map.of(RUPTURED, "yes", ALLOWABLE, file.get(ALLOWABLE).text());
  }

  @Override
  public Map<String, String> placeholders(YamlNode file, Roles fitted) {
    return Map.of(STRAIN, fitted.require(STRAIN).text(0), RUPTURED, "yes");
  }

  @Override
  public void define(Definition model) {
    Shape shape =
        Shape.valueOf(
            model
                .file()
                .find("distribution")
                .map(node -> node.choice("normal", "lognormal", "weibull"))
                .orElse("normal")
                .toUpperCase(Locale.ROOT));
    double[] strains = Capacities.requirePlain(model.roles().require(STRAIN), RUPTURED).percents();
    Capacities tests = new Capacities(model, STRAIN, strains, RUPTURED);
    double[] allowables = allowables(model);
    double ratio = typicalRatio(model, strains, allowables);

    double locationScale = shape == Shape.NORMAL ? ratio : 1;
    Expr location =
        model.parameter(
            shape == Shape.NORMAL
                ? Unknown.real(shape.location, ratio, ratio)
                : Unknown.positive(shape.location, ratio, 1));
    Expr spread =
        model.parameter(
            Unknown.positive(shape.spread, shape == Shape.WEIBULL ? 6 : 0.2 * locationScale, 1));
    Optional<Column> ages = model.roles().find(AGE);
    Expr ageEffect =
        ages.isPresent()
            ? model.parameter(Unknown.real("age_effect", 0, 0.02 * locationScale))
            : Expr.ZERO;
    Expr ageing =
        ages.isPresent() ? ageEffect.times(model.column(AGE, ages(ages.get()))) : Expr.ZERO;
    Expr effect = model.groupEffect(0.25 * locationScale);
    tests.observe(
        shape.ofStrain(
            shape.shifted(location, effect.plus(ageing)),
            spread,
            model.column(ALLOWABLE, allowables)));
    model.deriveByGroup("group_" + shape.location, shape.shifted(location, effect));

    double allowable = model.file().get(ALLOWABLE).percent();
    Expr shownAgeing = ageEffect.times(shownAge(model, ages));
    Function<Expr, Law> strainOfGroup =
        shift ->
            shape.ofStrain(
                shape.shifted(location, shift.plus(shownAgeing)), spread, Expr.of(allowable));
    model.capacity(strainOfGroup.apply(model.generalEffect()));
    double[] scaled = new double[strains.length];
    Arrays.setAll(scaled, row -> strains[row] * allowable / allowables[row]);
    Inputs inputs =
        new Inputs(
            model,
            STRAIN,
            "%",
            0.5 * Arrays.stream(scaled).min().orElseThrow(),
            1.3 * Arrays.stream(scaled).max().orElseThrow());
    List<Curve> curves =
        model.byGroup(
            "rupture",
            shift ->
                exp(
                    strainOfGroup
                        .apply(shift)
                        .logProbability(Expr.MINUS_INFINITY, Expr.column(Curve.X))));
    model.show(inputs.curves(curves, List.of(), Map.of("rupture", () -> tests.evidence(scaled))));

    String divisor =
        model.roles().has(ALLOWABLE) ? model.quoted(ALLOWABLE) : Decimals.exact(allowable);
    String shift =
        model.plusEffect() + (ages.isPresent() ? " + age_effect * " + model.quoted(AGE) : "");
    model.say(
        tests.inLanguage(model.quoted(STRAIN) + " / " + divisor) + " ~ " + shape.inLanguage(shift));
  }

  private static double[] allowables(Definition model) {
    Optional<Column> column = model.roles().find(ALLOWABLE);
    if (column.isEmpty() && !model.file().has(ALLOWABLE) && model.file().has("priors")) {
      throw model
          .file()
          .refuse(
              "The key 'allowable' is missing, and the priors are of strain / allowable.",
              "Give the allowable strain in percent, as in allowable: 150; or give the data that column.");
    }
    YamlNode key =
        model.keep(
            ALLOWABLE,
            () -> YamlNode.of(column.map(given -> given.percents()[0]).orElse(100.0)),
            column.isPresent()
                ? "the curves are of a bearing like that of the first row"
                : "the parameters are of strain / 100");
    double[] allowables = new double[model.rows().size()];
    Arrays.fill(allowables, key.percent());
    allowables = column.map(Column::percents).orElse(allowables);
    for (int row = 0; row < allowables.length; row++) {
      if (column.isPresent() && allowables[row] <= 0) {
        throw column
            .get()
            .refuse(row, "is not above 0.", "Give the allowable strain in percent, such as 150.");
      }
    }
    if (key.percent() <= 0) {
      throw key.refuse("The allowable strain is not above 0.", "Give it in percent, such as 150.");
    }
    return allowables;
  }

  /** Returns the mean ratio, having refused strains that were written as fractions. */
  private static double typicalRatio(Definition model, double[] strains, double[] allowables) {
    Column column = model.roles().require(STRAIN);
    double sum = 0;
    for (int row = 0; row < strains.length; row++) {
      double ratio = strains[row] / allowables[row];
      if (ratio < LEAST_CREDIBLE_RATIO
          && strains[row] < 10
          && !Spelling.narrow(column.text(row)).endsWith("%")) {
        throw column.refuse(
            row,
            "is far below the allowable strain of "
                + Decimals.brief(allowables[row])
                + "%, and looks like a ratio.",
            "Give strains in percent: 131, not 1.31. If it is in percent, write it with a % sign.");
      }
      sum += ratio;
    }
    double mean = sum / strains.length;
    if (mean > 1 / LEAST_CREDIBLE_RATIO && allowables[0] > 1 && allowables[0] < 10) {
      model.warn(
          "The strains are about "
              + Decimals.significant(mean, 2)
              + " times the allowable strain. Both are in percent: 150, not 1.5.");
    }
    return mean;
  }

  private static double[] ages(Column column) {
    double[] ages = column.numbers();
    for (int row = 0; row < ages.length; row++) {
      if (ages[row] < 0 || ages[row] > 500) {
        throw column.refuse(
            row, "is not an age.", "Give the years in service, not the year of making.");
      }
    }
    return ages;
  }

  private static double shownAge(Definition model, Optional<Column> ages) {
    if (ages.isEmpty()) {
      if (model.file().has("at_age")) {
        throw model
            .file()
            .get("at_age")
            .refuse("The data have no column 'age'.", "Add the column, or remove this key.");
      }
      return 0;
    }
    return model
        .keep(
            "at_age",
            () -> YamlNode.of(Arrays.stream(ages.get().numbers()).max().orElseThrow()),
            "the curves are of a bearing as old as the oldest tested")
        .between(0, 500);
  }
}
