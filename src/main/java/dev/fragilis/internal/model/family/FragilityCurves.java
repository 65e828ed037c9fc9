package dev.fragilis.internal.model.family;

import static dev.fragilis.internal.density.graph.Functions.log;
import static dev.fragilis.internal.density.graph.Functions.phi;

import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The curves of lognormal fragilities, and the damage function that they and their losses imply.
 */
final class FragilityCurves {
  private FragilityCurves() {}

  static Expr probability(Expr im, Expr median, Expr beta, Expr groupEffect) {
    return phi(log(im).minus(log(median).plus(groupEffect)).over(beta));
  }

  /** Gives a model its curves, from the median of each state, mildest first. */
  static void show(
      Definition model,
      double[] intensities,
      Map<String, Expr> medians,
      Expr beta,
      Map<String, Supplier<Evidence>> evidence) {
    Expr x = Expr.column(Curve.X);
    List<Curve> curves = new ArrayList<>();
    medians.forEach(
        (state, median) ->
            curves.addAll(model.byGroup(state, effect -> probability(x, median, beta, effect))));
    List<Curve> losses =
        model
            .file()
            .find("losses")
            .map(
                node -> model.byGroup(Curves.LOSS, effect -> meanLoss(node, medians, beta, effect)))
            .orElse(List.of());
    model.show(Inputs.ofIntensity(model, intensities, 1.2).curves(curves, losses, evidence));
  }

  /** Each state adds its rise in loss, times the probability of reaching it. */
  private static Expr meanLoss(YamlNode losses, Map<String, Expr> medians, Expr beta, Expr effect) {
    List<String> states = new ArrayList<>(medians.keySet());
    Optional<String> undamaged =
        losses.entries().keySet().stream()
            .filter(key -> !states.contains(key) && losses.get(key).number() == 0)
            .findFirst();
    undamaged.ifPresent(states::add);
    losses.allowKeys(states);
    Expr mean = Expr.ZERO;
    double milder = 0;
    for (Map.Entry<String, Expr> state : medians.entrySet()) {
      double loss = losses.get(state.getKey()).between(milder, 1);
      mean =
          mean.plus(
              probability(Expr.column(Curve.X), state.getValue(), beta, effect)
                  .times(loss - milder));
      milder = loss;
    }
    return mean;
  }
}
