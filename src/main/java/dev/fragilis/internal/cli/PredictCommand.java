package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Prediction;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunFolder;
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

@Command(
    name = "predict",
    description = "Draw posterior-predictive outcomes, and tabulate curves at new inputs.")
final class PredictCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN", description = "The run folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "The rows to predict, which need no outcomes (default: the run's own).")
  private @Nullable Path data;

  @Option(
      names = "--at",
      paramLabel = "X",
      split = ",",
      description = "The inputs at which to tabulate a family's curves.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--at-age",
      paramLabel = "YEARS",
      description = "The age of the bearings that the curves describe.")
  private @Nullable String age;

  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    Run run = RunFolder.open(folder);
    ModelFile file = ModelFile.of(run.setup().file());
    if (!at.isEmpty()) {
      file =
          file.with(
              "at",
              YamlNode.parse(
                  YamlNode.of(at.stream().map(YamlNode::of).toList()).toYaml(), "--at", folder));
    }
    if (age != null) {
      file = file.with("at_age", YamlNode.parse(YamlNode.of(age).toYaml(), "--at-age", folder));
    }
    Optional<Table> inputs =
        Optional.ofNullable(data).map(path -> context.readTable(path, table.options()));
    return new Prediction(run, file, inputs, context.seed())
        .run(run, Stream.concat(Stream.of(folder), Stream.ofNullable(data)).toList(), context);
  }
}
