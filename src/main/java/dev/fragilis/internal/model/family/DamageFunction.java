package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.inverseLogit;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.Law;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.Special;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Graded;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Roles;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Loss that is beta distributed about the mean 1 / (1 + exp(beta1 + beta2 im)) (Shizuma, Kitamoto
 * and Yoshikawa). A rank, and an exact 0 or 1, is an interval of loss.
 */
final class DamageFunction implements Family {
  private static final String RANK = "rank";
  private static final String LOSS = "loss";

  /** Which of the beta distribution's shapes is the same at every intensity. */
  private enum Held {
    Q("beta(q, q * exp(eta))"),
    R("beta(r * exp(-eta), r)"),
    PHI("beta_proportion(inv_logit(-eta), phi)");

    final String inLanguage;

    Held(String inLanguage) {
      this.inLanguage = inLanguage;
    }

    /** Returns the law of loss, where eta is the log odds against it. */
    Law law(Expr shape, Expr eta) {
      return switch (this) {
        case Q -> Distributions.BETA.of(shape, shape.times(exp(eta)));
        case R -> Distributions.BETA.of(shape.times(exp(eta.negated())), shape);
        case PHI ->
            Distributions.BETA.of(
                shape.times(inverseLogit(eta.negated())), shape.times(inverseLogit(eta)));
      };
    }
  }

  @Override
  public List<String> keys() {
    return List.of("intensity", "shape", "ranks", "bounds", "resolution", "boundary", "at");
  }

  @Override
  public List<String> roles() {
    return List.of(Inputs.IM, RANK, LOSS, Definition.GROUP);
  }

  @Override
  public Map<String, String> placeholders(YamlNode file, Roles fitted) {
    return Map.of(LOSS, "0.5", RANK, fitted.find(RANK).map(column -> column.text(0)).orElse(""));
  }

  @Override
  public void define(Definition model) {
    String shapeName =
        model.file().find("shape").map(node -> node.choice("q", "r", "phi")).orElse("q");
    Held held = Held.valueOf(shapeName.toUpperCase(Locale.ROOT));
    boolean ranked = isRanked(model);
    LossRanks ranks = new LossRanks(model.file(), ranked);
    double[] im = Inputs.intensities(model, Inputs.IM);
    double[] grades = ranked ? ranks.labels().read(model.roles().require(RANK)) : new double[0];
    double[] losses = ranked ? ranks.lossesOf(grades) : losses(model.roles().require(LOSS));

    double typicalIm = Math.max(Statistics.mean(im), Double.MIN_NORMAL);
    double slopeSd = 10 / Math.max(typicalIm, Arrays.stream(im).max().orElseThrow() / 3);
    double meanLoss = Math.min(0.99, Math.max(0.01, Statistics.mean(losses)));
    Expr beta1 = model.parameter(Unknown.real("beta1", 0, 10).startingAt(-Special.logit(meanLoss)));
    Expr beta2 = model.parameter(Unknown.real("beta2", 0, slopeSd).within(slopeSd / 50));
    Expr shape = model.parameter(Unknown.positive(shapeName, held == Held.Q ? 1 : 5, 1.5));
    LossEnds ends = LossEnds.of(model, ranked, slopeSd);
    Expr effect = model.groupEffect(1);
    Expr x = model.column(Inputs.IM, im);
    Law law = held.law(shape, beta1.plus(effect).plus(beta2.times(x)));
    model.deriveByGroup("group_beta1", beta1.plus(effect));
    model.say("eta = beta1" + model.plusEffect() + " + beta2 * " + model.quoted(Inputs.IM));
    if (ranked) {
      List<Expr> cuts = Arrays.stream(ranks.bounds()).mapToObj(Expr::of).toList();
      model.observe(
          Observation.of(
              RANK, new Graded(law, cuts, ranks.labels().names()), model.rows(), grades, grades));
      model.say("# Give the data the columns lo and hi: the bounds of each row's rank.");
      model.say("between(lo, hi) ~ " + held.inLanguage);
    } else {
      ends.observe(model, LOSS, losses, law, x, held.inLanguage);
    }

    Expr at = Expr.column(Curve.X);
    UnaryOperator<Expr> eta = shift -> beta1.plus(shift).plus(beta2.times(at));
    List<Curve> curves = new ArrayList<>();
    Map<String, Supplier<Evidence>> evidence = new HashMap<>();
    for (int k = 0; k < ranks.bounds().length; k++) {
      double bound = ranks.bounds()[k];
      int grade = k + 1;
      String state = ranks.labels().names().get(grade);
      curves.addAll(
          model.byGroup(
              state,
              shift ->
                  ends.mix(
                      exp(
                          held.law(shape, eta.apply(shift))
                              .logProbability(Expr.of(bound), Expr.INFINITY)),
                      at)));
      evidence.put(
          state,
          () ->
              ranked
                  ? Evidence.ofReaching(im, grades, grade)
                  : Evidence.ofReaching(im, losses, Math.nextUp(bound)));
    }
    evidence.put(Curves.LOSS, () -> Evidence.ofMeans(im, losses));
    List<Curve> meanLosses =
        model.byGroup(Curves.LOSS, shift -> ends.mix(inverseLogit(eta.apply(shift).negated()), at));
    model.show(Inputs.ofIntensity(model, im, 1.2).curves(curves, meanLosses, evidence));
  }

  /** Where the table has both outcomes, {@code columns:} must say which is meant. */
  private static boolean isRanked(Definition model) {
    Roles roles = model.roles();
    YamlNode columns = model.file().find("columns").orElse(YamlNode.mapping());
    if (roles.has(RANK) != roles.has(LOSS)) {
      return roles.has(RANK);
    }
    if (columns.has(RANK) == columns.has(LOSS)) {
      throw new InputException(
          roles.table().source(),
          "A damage function needs one column 'rank' or 'loss', and the headers are: "
              + Spelling.list(roles.table().headers())
              + ".",
          "Name the one to use, as in columns: {loss: HEADER}.");
    }
    return columns.has(RANK);
  }

  private static double[] losses(Column column) {
    double[] losses = column.fractions();
    for (int row = 0; row < losses.length; row++) {
      if (losses[row] < 0 || losses[row] > 1) {
        throw column.refuse(
            row,
            "is not a loss ratio from 0 to 1.",
            losses[row] > 1
                ? "If the losses are in percent, divide them by 100, or write each with its % sign."
                : "Correct the row.");
      }
    }
    return losses;
  }
}
