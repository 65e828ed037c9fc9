package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.exp;
import static dev.fragilis.internal.density.graph.Functions.log;

import dev.fragilis.internal.density.Distributions;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Evidence;
import dev.fragilis.internal.model.Measured;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Cloud analysis: ln demand is normal about intercept + slope ln im. A state is reached where the
 * demand passes its threshold, which makes its curve lognormal with beta = sigma / slope.
 */
final class Cloud {
  /** Beside demands in percent, a smaller threshold with no sign is likely to be a ratio. */
  private static final double SMALLEST_BARE_PERCENT = 0.2;

  private record Regression(Expr intercept, Expr slope, Expr sigma) {}

  private Cloud() {}

  static void define(Definition model, String role) {
    double[] im = Inputs.intensities(model, Inputs.IM);
    double[] demands = model.roles().require(role).percents();
    requirePositive(model.roles().require(Inputs.IM), im);
    requirePositive(model.roles().require(role), demands);
    Map<String, Double> thresholds = thresholds(model.file().get("thresholds"));

    requireOneScale(model.roles().require(role), model.file().get("thresholds"));

    YamlNode priors = model.file().find("priors").orElse(YamlNode.mapping());
    boolean byCurve =
        priors.entries().keySet().stream()
            .anyMatch(key -> key.equals("beta") || key.startsWith("median"));
    Regression regression = byCurve ? byCurve(model, im, thresholds) : byDemand(model, im, demands);
    Expr intercept = regression.intercept;
    Expr slope = regression.slope;
    Expr sigma = regression.sigma;
    Expr effect = Fragility.groupEffect(model);
    Expr logMedianDemand =
        intercept.plus(log(model.column(Inputs.IM, im)).minus(effect).times(slope));
    model.observe(
        Observation.of(
            role,
            Measured.of(Distributions.LOGNORMAL.of(logMedianDemand, sigma)),
            model.rows(),
            demands,
            demands));
    model.say(
        model.quoted(role)
            + " ~ lognormal(intercept + slope * (log("
            + model.quoted(Inputs.IM)
            + ")"
            + model.plusEffect().replace(" + tau", " - tau")
            + "), sigma)");

    Map<String, Expr> medians = new LinkedHashMap<>();
    Map<String, Supplier<Evidence>> evidence = new HashMap<>();
    thresholds.forEach(
        (state, threshold) -> {
          Expr median = exp(Expr.of(Math.log(threshold)).minus(intercept).over(slope));
          medians.put(state, median);
          if (!byCurve || medians.size() > 1) {
            model.derive(hasOneCurve(thresholds) ? "median" : "median[" + state + "]", median);
          }
          evidence.put(state, () -> Evidence.ofReaching(im, demands, threshold));
        });
    if (!byCurve) {
      model.derive("beta", sigma.over(slope));
    }
    model.deriveByGroup("group_factor", exp(effect));
    FragilityCurves.show(model, im, medians, sigma.over(slope), evidence);
  }

  private static Regression byDemand(Definition model, double[] im, double[] demands) {
    double logIm = Math.log(Inputs.typical(im));
    double typical = Math.log(Inputs.typical(demands)) - logIm;
    return new Regression(
        model.parameter(Unknown.real("intercept", typical, 2.5 * (1 + Math.abs(logIm)))),
        model.parameter(slope()),
        model.parameter(Unknown.positive("sigma", 0.4, 1)));
  }

  /**
   * Takes the mildest state's median, and beta, as the parameters, so that they can have priors.
   */
  private static Regression byCurve(Definition model, double[] im, Map<String, Double> thresholds) {
    Map.Entry<String, Double> mildest = thresholds.entrySet().iterator().next();
    Unknown first = Fragility.median(im);
    if (!hasOneCurve(thresholds)) {
      first = first.element(mildest.getKey(), Expr.MINUS_INFINITY, first.guess());
      model.cannotSay("its priors are on the curves; give them on intercept, slope and sigma");
    }
    Expr median = model.parameter(first);
    Expr beta = model.parameter(Fragility.beta());
    Expr slope = model.parameter(slope());
    Expr intercept = Expr.of(Math.log(mildest.getValue())).minus(slope.times(log(median)));
    model.derive("intercept", intercept);
    model.derive("sigma", beta.times(slope));
    model.say("intercept = log(" + Decimals.exact(mildest.getValue()) + ") - slope * log(median)");
    model.say("sigma = beta * slope");
    return new Regression(intercept, slope, beta.times(slope));
  }

  private static Unknown slope() {
    return Unknown.positive("slope", 1, 0.75);
  }

  private static boolean hasOneCurve(Map<String, Double> thresholds) {
    return thresholds.keySet().equals(Set.of(Fragility.FAILURE));
  }

  /** Reads a mapping from state to demand, or bare demands, which name their own states. */
  private static Map<String, Double> thresholds(YamlNode node) {
    Map<String, YamlNode> named = new LinkedHashMap<>();
    if (node.isMapping()) {
      named.putAll(node.entries());
    } else {
      node.list()
          .forEach(
              item -> named.put(node.list().size() == 1 ? Fragility.FAILURE : item.text(), item));
    }
    Map<String, Double> thresholds = new LinkedHashMap<>();
    double milder = 0;
    for (Map.Entry<String, YamlNode> state : named.entrySet()) {
      state.getValue().positive();
      double threshold = state.getValue().percent();
      if (threshold < milder) {
        throw state
            .getValue()
            .refuse("This threshold is below the one before it.", "List the states mildest first.");
      }
      thresholds.put(state.getKey(), threshold);
      milder = threshold;
    }
    if (thresholds.isEmpty()) {
      throw node.refuse(
          "No threshold is given.",
          "Give the demand at which each state is reached, as in {slight: 1, collapse: 6}.");
    }
    return thresholds;
  }

  /**
   * Percent signs are read as shown, so a drift of 2% could meet a threshold that is meant as 0.02.
   */
  private static void requireOneScale(Column demands, YamlNode thresholds) {
    boolean percent =
        demands.unit().orElse("").equals("%")
            || IntStream.range(0, demands.size()).anyMatch(demands::isPercent);
    for (YamlNode threshold :
        thresholds.isMapping() ? thresholds.entries().values() : thresholds.list()) {
      boolean signed = threshold.number() != threshold.percent();
      if (signed ? !percent : percent && threshold.number() < SMALLEST_BARE_PERCENT) {
        throw threshold.refuse(
            "Of this threshold and the column "
                + Spelling.quote(demands.header())
                + ", only one is marked as percent.",
            "Write both with a % sign, or neither.");
      }
    }
  }

  private static void requirePositive(Column column, double[] values) {
    for (int row = 0; row < values.length; row++) {
      if (values[row] <= 0) {
        throw column.refuse(
            row,
            "is not above 0, and cloud analysis takes its logarithm.",
            "Give the size of the peak, or delete the row.");
      }
    }
  }
}
