package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.structure.pier.LimitState;
import dev.fragilis.internal.structure.pier.Scatter;
import dev.fragilis.internal.study.StudyFiles;
import dev.fragilis.internal.workflow.Context;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** Reads {@code model_errors:}: for each limit state, the ratio of test to calculation. */
final class ModelErrors {
  private ModelErrors() {}

  /** Returns an error for every limit state: the usual one where the study gives none. */
  static Map<LimitState, Scatter> read(YamlNode study, Context context) {
    YamlNode given =
        StudyFiles.section(
            study,
            "model_errors",
            Arrays.stream(LimitState.values()).map(Damage::label).toArray(String[]::new));
    Map<LimitState, Scatter> errors = new EnumMap<>(LimitState.class);
    for (LimitState state : LimitState.values()) {
      errors.put(
          state,
          given
              .find(Damage.label(state))
              .map(node -> error(node, state.usualError()))
              .orElse(state.usualError()));
    }
    return errors;
  }

  /** Returns a normal or lognormal distribution, as the key {@code distribution} may choose. */
  static Scatter scatter(YamlNode node, boolean usuallyLognormal, double mean, double cov) {
    boolean lognormal =
        node.find("distribution")
            .map(name -> name.choice("normal", "lognormal").equals("lognormal"))
            .orElse(usuallyLognormal);
    return lognormal ? new Scatter.Lognormal(mean, cov) : new Scatter.Normal(mean, cov);
  }

  private static Scatter error(YamlNode node, Scatter usual) {
    if (node.isNumber()) {
      return new Scatter.Normal(node.positive(), 0);
    }
    node.allowKeys("mean", "cov", "distribution");
    return scatter(
        node,
        usual instanceof Scatter.Lognormal,
        node.get("mean").positive(),
        node.get("cov").between(0, 2));
  }
}
