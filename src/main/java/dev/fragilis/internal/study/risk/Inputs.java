package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.exchange.NrmlReader;
import dev.fragilis.internal.io.exchange.PelicunReader;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.LogisticLoss;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.LossModel;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads fragilities, damage functions and chains from runs, model files, exchange files or numbers.
 */
public final class Inputs {
  private final FittedRuns runs;
  private final Findings findings;
  private final Map<InputFile, Fragility> read = new HashMap<>();

  /**
   * Starts reading for one study.
   *
   * @param draws how many draws to take of every posterior, or 0 for all of each as they stand
   */
  public Inputs(YamlNode study, int draws, Context context, Findings findings) {
    runs = new FittedRuns(study, draws, context, findings);
    this.findings = findings;
  }

  /** Reads {@code {intensity, states}}, {@code {intensity, median, beta}} or a reference. */
  public Fragility fragility(YamlNode node) {
    if (!node.isMapping() || node.has("file")) {
      return fragility(InputFile.of(node));
    }
    node.allowKeys(
        node.has("states")
            ? List.of("intensity", "states")
            : List.of("intensity", "states", "median", "beta", "file"));
    Intensity intensity = node.get("intensity").intensity();
    Map<String, YamlNode> states =
        node.has("states")
            ? node.get("states").entries()
            : Map.of("failure", node.without("intensity"));
    if (states.isEmpty()) {
      throw node.get("states")
          .refuse(
              "There are no states.",
              "Give each, mildest first, as in 'slight: {median: 0.25, beta: 0.6}'.");
    }
    List<DamageCurve> curves = new ArrayList<>();
    double milder = 0;
    for (YamlNode state : states.values()) {
      state.allowKeys("median", "beta");
      double median = level(state.get("median"), intensity);
      if (median < milder) {
        throw state.refuse(
            "This state's median is below that of the state before it.",
            "List the states from the mildest to the worst.");
      }
      milder = median;
      curves.add(new LognormalCurve(median, state.get("beta").positive()));
    }
    return warned(Fragility.fixed(intensity, List.copyOf(states.keySet()), curves));
  }

  /** Reads a run folder, a model file, or an NRML or pelicun file; each only once. */
  public Fragility fragility(InputFile reference) {
    return read.computeIfAbsent(reference.identity(), unused -> warned(open(reference)));
  }

  private Fragility open(InputFile reference) {
    if (!reference.endsWith(".xml", ".nrml", ".csv")) {
      return runs.fragility(reference);
    }
    requireNoRunKeys(reference);
    return reference.endsWith(".csv")
        ? PelicunReader.fragility(
            reference.path(), reference.id(), reference.nonDirectional(), findings::note)
        : NrmlReader.fragility(reference.path(), reference.id());
  }

  /**
   * Reads a run folder, a model file, NRML vulnerability, or {@code {intensity, beta1, beta2, q}}.
   */
  public DamageFunction damageFunction(YamlNode node) {
    if (node.isMapping() && !node.has("file")) {
      LogisticLoss.Held held =
          Arrays.stream(LogisticLoss.Held.values())
              .filter(shape -> node.has(shape.key()))
              .findFirst()
              .orElse(LogisticLoss.Held.Q);
      node.allowKeys("intensity", "beta1", "beta2", held.key(), "file");
      Intensity intensity = node.get("intensity").intensity();
      LossModel loss =
          new LogisticLoss(
              node.get("beta1").number(),
              node.get("beta2").number() / intensity.toSi(),
              held,
              node.get(held.key()).positive());
      return new DamageFunction(intensity, List.of(loss));
    }
    InputFile reference = InputFile.of(node);
    if (!reference.endsWith(".xml", ".nrml")) {
      return runs.damageFunction(reference)
          .orElseThrow(
              () ->
                  node.refuse(
                      "This fragility has no losses.",
                      "Give it as 'fragility', with 'losses' for its states."));
    }
    requireNoRunKeys(reference);
    return NrmlReader.vulnerability(reference.path(), reference.id());
  }

  /** Returns the damage function of a fragility that was fitted as one. */
  Optional<DamageFunction> damageFunctionBehind(YamlNode fragility) {
    if (fragility.isMapping() && !fragility.has("file")) {
      return Optional.empty();
    }
    InputFile file = InputFile.of(fragility);
    return file.endsWith(".xml", ".nrml", ".csv") ? Optional.empty() : runs.damageFunction(file);
  }

  /** Reads the draws of a deterioration run, or of a model file. */
  public List<YearlyChain> chains(YamlNode node) {
    return runs.chains(InputFile.of(node));
  }

  private static void requireNoRunKeys(InputFile reference) {
    if (!reference.group().isEmpty()) {
      throw reference.refuse(
          "'group' is for runs, and this is an exchange file.",
          "Delete it, and pick a function with 'id'.");
    }
  }

  /** A bare number is in the intensity's unit; a string may state another. */
  private static double level(YamlNode node, Intensity intensity) {
    double level =
        node.isNumber() || intensity.dimension().isEmpty()
            ? node.number() * intensity.toSi()
            : node.quantity(intensity.dimension().get());
    if (!(level > 0 && Double.isFinite(level))) {
      throw node.refuse("A median must be above 0.", "Give the median itself, not its logarithm.");
    }
    return level;
  }

  private Fragility warned(Fragility fragility) {
    if (fragility.draws().size() == 1) {
      fragility.crossings(1e-4, 1e8).forEach(findings::warn);
    }
    return fragility;
  }
}
