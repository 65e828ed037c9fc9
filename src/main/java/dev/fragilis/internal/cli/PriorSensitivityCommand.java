package dev.fragilis.internal.cli;

import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.PriorTools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sensitivity", description = "Measure how much each result rests on the prior.")
final class PriorSensitivityCommand implements Callable<Outcome> {
  @Parameters(
      index = "0",
      paramLabel = "RUN|MODEL.yaml",
      description = "A run folder, or a model file, which is fitted first.")
  private Path input = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "PRIORS.yaml",
      description = "Prior files to fit too, and to show side by side.")
  private List<Path> listed = new ArrayList<>();

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "One more such prior file; may be repeated.")
  private List<Path> flagged = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A table in place of the model's own.")
  private @Nullable Path data;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description = "The parameters whose priors to scale (default: all but group effects).")
  private List<String> only = new ArrayList<>();

  @Mixin private SamplerFlags sampler = new SamplerFlags();
  @Mixin private ThresholdsFlag thresholds = new ThresholdsFlag();
  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    List<Path> priors = Stream.concat(flagged.stream(), listed.stream()).toList();
    return new PriorTools(input, Optional.ofNullable(data), table.options(), context)
        .sensitivity(priors, only, base -> sampler.over(base, context), thresholds.read(context));
  }
}
