package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.ThresholdsFile;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The commands {@code prior check} and {@code prior sensitivity}.
 *
 * @param input a model file or a run folder
 * @param data a table in place of the input's own
 */
public record PriorTools(Path input, Optional<Path> data, TableOptions options, Context context) {
  /** Simulates from the input's prior, or from a prior file's, beside the data. */
  public Outcome check(Optional<Path> priors, int draws) {
    Setup own = read(open());
    Setup setup = priors.map(file -> withPriors(own, file)).orElse(own);
    Fit.tell(setup.remarks(), context.console());
    RunRecord record =
        new RunRecord("prior check", context.seed())
            .setting("draws", draws)
            .put("model", setup.file());
    return Workbench.publish(
        name() + "-prior-check",
        inputs(own, priors.stream().toList()),
        record,
        context,
        () -> new PriorCheck(setup, draws, context.seed()).brief(name(), context.threads()));
  }

  /**
   * Power-scales the input's posterior, and fits it again under each prior file.
   *
   * @param flags applies the user's flags to the sampler's settings
   */
  public Outcome sensitivity(
      List<Path> priorFiles,
      List<String> only,
      UnaryOperator<SamplerSettings> flags,
      Thresholds thresholds) {
    Optional<Run> opened = open();
    Setup own = read(opened);
    Fit.tell(own.remarks(), context.console());
    List<String> names = Workbench.names(priorFiles, OutputFolder::nameFor);
    List<Setup> others = priorFiles.stream().map(file -> withPriors(own, file)).toList();
    others.forEach(other -> Fit.tell(other.remarks(), context.console()));
    SamplerSettings settings =
        flags.apply(
            opened.map(run -> run.sampling().settings()).orElseGet(SamplerSettings::defaults));
    RunRecord record =
        new RunRecord("prior sensitivity", context.seed())
            .put("model", own.file())
            .put("thresholds", ThresholdsFile.describe(thresholds));
    return Workbench.publish(
        name() + "-sensitivity",
        inputs(own, priorFiles),
        record,
        context,
        () -> {
          Run first =
              opened
                  .filter(run -> data.isEmpty())
                  .orElseGet(
                      () -> Run.fitPatiently(name(), own, settings, thresholds, context.console()));
          Briefing briefing =
              new PriorSensitivity(first, only, thresholds, context.threads()).brief();
          List<Run> runs = new ArrayList<>(List.of(first));
          for (int k = 0; k < others.size(); k++) {
            String name =
                names.get(k).equals(first.name()) ? priorFiles.get(k).toString() : names.get(k);
            runs.add(
                Run.fitPatiently(name, others.get(k), settings, thresholds, context.console()));
          }
          return others.isEmpty() ? briefing : new PriorComparison(runs).addTo(briefing);
        });
  }

  private Optional<Run> open() {
    return Files.isDirectory(input) ? Optional.of(RunFolder.open(input)) : Optional.empty();
  }

  private Setup read(Optional<Run> run) {
    Optional<Table> table = data.map(file -> context.readTable(file, options));
    if (run.isPresent()) {
      Setup fitted = run.get().setup();
      return table.map(rows -> ModelFile.of(fitted.file()).setUp(rows)).orElse(fitted);
    }
    ModelFile file = ModelFile.of(context.readYaml(input));
    return table.map(file::setUp).orElseGet(file::setUp);
  }

  private static Setup withPriors(Setup setup, Path priors) {
    return ModelFile.of(setup.file().without("priors")).withPriors(priors).setUp(setup.data());
  }

  private List<Path> inputs(Setup setup, List<Path> priorFiles) {
    List<Path> inputs =
        new ArrayList<>(Files.isDirectory(input) ? List.of(input) : setup.file().inputs());
    data.ifPresent(inputs::add);
    inputs.addAll(priorFiles);
    return inputs;
  }

  private String name() {
    return Files.isDirectory(input) ? RunFolder.nameOf(input) : OutputFolder.nameFor(input);
  }
}
