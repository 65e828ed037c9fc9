package dev.fragilis.internal.workflow;

import com.google.gson.JsonArray;
import dev.fragilis.InputException;
import dev.fragilis.internal.io.DrawsCsv;
import dev.fragilis.internal.io.RunFiles;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.SummaryCsv;
import dev.fragilis.internal.io.ThresholdsFile;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.Algorithm;
import dev.fragilis.internal.sampler.MetricKind;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.TableReader;
import dev.fragilis.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A fitted model on disk. The folder holds all that it needs, and is read as data only. */
public final class RunFolder {
  static final String MODEL = "model.yaml";
  static final String PRIORS = "priors.yaml";
  static final String DATA = "data.csv";
  static final String TUNING = "tuning.csv";

  private RunFolder() {}

  /**
   * Writes a run's files, all but its record and report, and adds to the record.
   *
   * @param folder an existing folder
   */
  public static void write(Run run, Path folder, RunRecord record) {
    writeModel(run.setup(), folder, record);
    Sampling sampling = run.sampling();
    SamplerSettings settings = sampling.settings();
    DrawsCsv.write(run.draws(), folder.resolve(DrawsCsv.FILE));
    SummaryCsv.write(run.diagnosis().get(), folder.resolve(SummaryCsv.FILE));
    if (run.batches().size() > 1) {
      new History(run).listing().write(folder.resolve(History.FILE));
    }
    TuningCsv.write(sampling.tunings(), run.model().parameterNames(), folder.resolve(TUNING));
    run.setup()
        .curves()
        .ifPresent(
            curves -> CurveTables.of(curves, run.values(), settings.threads()).write(folder));
    record
        .setting("method", Method.MCMC.label())
        .setting("sampler", settings.algorithm().label())
        .setting("metric", settings.metric().label())
        .setting("chains", settings.chains())
        .setting("warmup", settings.warmup())
        .setting("draws", settings.draws())
        .setting("target_acceptance", settings.targetAcceptance())
        .setting("max_depth", settings.maxDepth())
        .put("thresholds", ThresholdsFile.describe(run.thresholds()))
        .put("passed", run.passed())
        .put("sampling_seconds", Math.rint(sampling.seconds() * 1e6) / 1e6)
        .put("gradient_evaluations", (double) sampling.gradientEvaluations());
    JsonArray batches = new JsonArray();
    JsonArray parents = new JsonArray();
    for (Batch batch : run.batches()) {
      batches.add(batch.toJson());
    }
    run.batches().subList(0, run.batches().size() - 1).forEach(batch -> parents.add(batch.run()));
    record.put("updated_from", parents).put("batches", batches);
  }

  /**
   * Writes the model, its priors and its data, so that {@code fit} could take the folder's copy.
   */
  static void writeModel(Setup setup, Path folder, RunRecord record) {
    YamlNode file = setup.file();
    if (!setup.data().headers().isEmpty()) {
      setup.data().write(folder.resolve(DATA));

      file = file.with("data", YamlNode.of(DATA));
    }
    try {
      if (file.has("priors")) {
        Files.writeString(folder.resolve(PRIORS), file.get("priors").toYaml());
        file = file.with("priors", YamlNode.of(PRIORS));
      }
      Files.writeString(folder.resolve(MODEL), file.toYaml());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    record.put("family", setup.family());
  }

  /** Opens the folder of a run that has draws. */
  public static Run open(Path folder) {
    YamlNode record = RunRecord.read(folder);
    if (!record.has("family")) {
      String kind = record.find("kind").map(YamlNode::text).orElse("another command");
      throw new InputException(
          folder.toString(),
          "This folder was written by " + Spelling.quote(kind) + ", and holds no fitted model.",
          Files.isDirectory(folder.resolve("fragility"))
              ? "Its fitted fragility is "
                  + folder.resolve("fragility")
                  + ", or with several bridges a folder in there."
              : "Give a folder written by fit or update.");
    }
    YamlNode settings = record.get("settings");
    if (Method.parse(settings.get("method").text()) != Method.MCMC) {
      throw new InputException(
          folder.toString(),
          "This run holds estimates, and no posterior draws.",
          "Fit the model again without --method: fragilis fit " + folder.resolve(MODEL));
    }
    try {
      return read(folder, record);
    } catch (InputException e) {
      // What we wrote was sound, so any fault in it is damage, and its usual mend would mislead.
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw cause.contains(" is damaged: ")
          ? e
          : RunRecord.damaged(folder, cause.replaceFirst("\\.$", ""));
    }
  }

  private static Run read(Path folder, YamlNode record) {
    Setup setup = readModel(folder);
    Draws draws = DrawsCsv.read(RunFiles.checked(folder, DrawsCsv.FILE));
    SamplerSettings sampler = readSettings(record);
    for (String name : setup.model().variableNames()) {
      if (!draws.has(name)) {
        throw RunRecord.damaged(folder, DrawsCsv.FILE + " has no column " + Spelling.quote(name));
      }
    }
    if (draws.chainCount() != sampler.chains() || draws.drawsPerChain() != sampler.draws()) {
      throw RunRecord.damaged(
          folder,
          DrawsCsv.FILE
              + " does not hold the "
              + sampler.chains()
              + " chains of "
              + sampler.draws()
              + " draws that were written");
    }
    List<Sampling.Tuning> tunings =
        TuningCsv.read(RunFiles.checked(folder, TUNING), setup.model().dimension());
    Sampling sampling =
        new Sampling(
            draws,
            sampler,
            tunings,
            (long) record.get("gradient_evaluations").number(),
            record.get("sampling_seconds").number());
    List<Batch> batches = record.get("batches").list().stream().map(Batch::read).toList();
    if (batches.isEmpty()
        || batches.stream().mapToLong(Batch::rows).sum() != setup.data().rowCount()) {
      throw RunRecord.damaged(
          folder, "the batches of " + RunRecord.FILE + " do not add up to the rows of " + DATA);
    }
    return Run.of(
        nameOf(folder), setup, sampling, ThresholdsFile.read(record.get("thresholds")), batches);
  }

  static String nameOf(Path folder) {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  /** Reads the model from the folder's own files, whatever paths the model file holds. */
  private static Setup readModel(Path folder) {
    YamlNode file = YamlNode.read(RunFiles.checked(folder, MODEL));
    if (file.has("priors")) {
      file = file.with("priors", YamlNode.mapping());
      for (Map.Entry<String, YamlNode> prior :
          YamlNode.read(RunFiles.checked(folder, PRIORS)).entries().entrySet()) {
        file = file.with("priors", file.get("priors").with(prior.getKey(), prior.getValue()));
      }
    }
    ModelFile model = ModelFile.of(file.without("data"));
    return file.has("data")
        ? model.setUp(TableReader.read(RunFiles.checked(folder, DATA)))
        : model.setUp();
  }

  private static SamplerSettings readSettings(YamlNode record) {
    YamlNode settings = record.get("settings");
    return SamplerSettings.defaults()
        .withAlgorithm(Algorithm.parse(settings.get("sampler").text()))
        .withMetric(MetricKind.parse(settings.get("metric").text()))
        .withChains(settings.get("chains").integer(1, Integer.MAX_VALUE))
        .withWarmup(settings.get("warmup").integer(0, Integer.MAX_VALUE))
        .withDraws(settings.get("draws").integer(1, Integer.MAX_VALUE))
        .withTargetAcceptance(settings.get("target_acceptance").number())
        .withMaxDepth(settings.get("max_depth").integer(1, Integer.MAX_VALUE))
        .withSeed(seedOf(record.get("seed")));
  }

  private static long seedOf(YamlNode node) {
    try {
      return Long.parseLong(node.text());
    } catch (NumberFormatException e) {
      throw node.refuse("The seed is not a whole number.", "Restore the run from a copy.");
    }
  }
}
