package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.math.markov.YearlyChain;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Posteriors;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunCurves;
import java.nio.file.Files;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;

/** The posteriors of a study, as the curves and chains that its calculation takes. */
final class FittedRuns {
  private final Posteriors posteriors;
  private final int count;
  private final long seed;
  private final Findings findings;
  private final IdentityHashMap<Run, int[]> chosen = new IdentityHashMap<>();

  /** Takes so many draws of every posterior, or all of each as they stand if that is 0. */
  FittedRuns(YamlNode study, int count, Context context, Findings findings) {
    posteriors = new Posteriors(study, context);
    this.count = count;
    seed = context.seed();
    this.findings = findings;
  }

  Fragility fragility(InputFile file) {
    RunCurves curves = curves(file);
    Fragility all = curves.fragility();
    return new Fragility(all.intensity(), all.states(), choose(curves.run(), all.draws()));
  }

  /** Returns a run's damage function, if it has one. */
  Optional<DamageFunction> damageFunction(InputFile file) {
    RunCurves curves = curves(file);
    return curves
        .damageFunction()
        .map(all -> new DamageFunction(all.intensity(), choose(curves.run(), all.draws())));
  }

  List<YearlyChain> chains(InputFile file) {
    Run run = open(file, "deterioration");
    return choose(run, RunCurves.chains(run, group(run, file)));
  }

  private Run open(InputFile file, String... families) {
    if (!file.id().isEmpty()) {
      throw file.refuse(
          "'id' picks a function of an NRML or pelicun file, and this is a run.",
          "Delete it. A run's groups are picked with 'group'.");
    }
    if (!Files.exists(file.path())) {
      throw file.refuse(
          "There is no " + file.path() + ".",
          "Name a run folder or a model file, relative to the file that names it.");
    }
    Run run = posteriors.get(file.path(), file.place(), families);
    if (!run.passed()) {
      findings.recall(
          "The posterior of " + file.path() + " failed its checks, so these figures may be wrong.");
    }
    return run;
  }

  private RunCurves curves(InputFile file) {
    Run run = open(file, RunCurves.FRAGILITY, RunCurves.DAMAGE_FUNCTION);
    Intensity intensity =
        run.setup()
            .intensity()
            .or(file::intensity)
            .orElseThrow(
                () ->
                    file.refuse(
                        file.path() + " does not say what its intensity is.",
                        "Add 'intensity: {measure: pga, unit: g}', or the like, to its model file, or here beside 'file'."));
    file.intensity().ifPresent(stated -> stated.factorTo(intensity, file.place()));
    return new RunCurves(run, intensity, group(run, file));
  }

  private String group(Run run, InputFile file) {
    List<String> groups = RunCurves.groups(run);
    if (groups.contains(file.group())) {
      return file.group();
    }
    if (file.group().isEmpty()) {
      findings.note(
          file.path()
              + " has groups and none is named, so it stands for a group not yet observed.");
      return Curve.NEW_GROUP;
    }
    throw file.refuse(
        file.path() + " has no group " + Spelling.quote(file.group()) + ".",
        groups.contains("")
            ? "Delete 'group': it was fitted without any."
            : Spelling.suggest(file.group(), groups));
  }

  /**
   * Each run is shuffled once, in its own way: all that comes from one run then shares a draw, and
   * two runs that were sampled with one seed do not move together.
   */
  private <T> List<T> choose(Run run, List<T> draws) {
    if (count == 0) {
      return draws;
    }
    int number = chosen.size();
    int[] order =
        chosen.computeIfAbsent(
            run,
            key ->
                new PermutationSampler(
                        RandomStreams.of(seed, "study draws", number), draws.size(), draws.size())
                    .sample());
    return IntStream.range(0, count).mapToObj(i -> draws.get(order[i % order.length])).toList();
  }
}
