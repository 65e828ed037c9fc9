package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.sampler.SamplerSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The posteriors that a study names: each a run folder, or a model file that is fitted first. */
public final class Posteriors {
  /** The key with which a study takes a run that failed its checks. */
  public static final String ACCEPT_KEY = "accept_failed_runs";

  private final Context context;
  private final boolean acceptFailed;
  private final Map<Path, Run> runs = new HashMap<>();

  /** Serves one study file, and opens or fits each path once. */
  public Posteriors(YamlNode study, Context context) {
    this.context = context;
    this.acceptFailed = study.find(ACCEPT_KEY).map(YamlNode::flag).orElse(false);
  }

  /** Returns the run at a node's path, which must be of one of some families, if any are listed. */
  public Run get(YamlNode node, String... families) {
    return get(node.path(), node.place(), families);
  }

  /** Returns the run at a path that was named at some place. */
  public synchronized Run get(Path path, String place, String... families) {
    Run run = runs.computeIfAbsent(path.toAbsolutePath().normalize(), key -> load(path, place));
    if (families.length > 0 && !List.of(families).contains(run.setup().family())) {
      throw new InputException(
          place,
          path + " is a " + run.setup().family() + " model.",
          "Give one of the family " + String.join(" or ", families) + ".");
    }
    return run;
  }

  private Run load(Path path, String place) {
    if (!Files.exists(path)) {
      throw new InputException(
          place,
          "There is no such file or run folder: " + path.normalize() + ".",
          "Check the path, which is relative to the file that names it, or write that run first.");
    }
    Run run = Files.isDirectory(path) ? RunFolder.open(path) : fit(path);
    if (!run.passed()) {
      String failure =
          "The posterior of "
              + path
              + " failed its checks. "
              + String.join(" ", run.diagnosis().get().details());
      if (!acceptFailed) {
        throw new InputException(
            place,
            failure,
            "Fit it with 'fragilis fit' until it passes, and name that run folder here; or add "
                + ACCEPT_KEY
                + ": true to the study.");
      }
      context.console().warn(failure);
    }
    return run;
  }

  private Run fit(Path modelFile) {
    context.console().note("Fitting " + modelFile.normalize());
    Setup setup = Fit.read(modelFile, Optional.empty(), Optional.empty(), context);
    SamplerSettings settings =
        SamplerSettings.defaults().withSeed(context.seed()).withThreads(context.threads());
    return Run.fitPatiently(
        OutputFolder.nameFor(modelFile), setup, settings, Thresholds.standard(), context.console());
  }
}
