package dev.fragilis.internal.cli;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableOptions;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Fit;
import dev.fragilis.internal.workflow.Method;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Sample the posterior of a model, and write a run folder.")
final class FitCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "MODEL.yaml", description = "The model file.")
  private Path model = Path.of("");

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "A table in place of the model's own.")
  private @Nullable Path data;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "A prior file in place of the model's own priors.")
  private @Nullable Path priors;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "mcmc (default), map for the posterior mode, or mle for maximum likelihood.")
  private String method = Method.MCMC.label();

  @Option(
      names = "--show-model",
      description = "Print the model as a file in the model language, and fit nothing.")
  private boolean showModel;

  @Mixin private SamplerFlags sampler = new SamplerFlags();
  @Mixin private ThresholdsFlag thresholds = new ThresholdsFlag();
  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    Method chosen = Method.parse(method);
    SamplerSettings settings = sampler.settings(context);
    if (data == null && !table.options().equals(TableOptions.DETECT)) {
      throw new InputException(
          model.toString(),
          "The flags that say how to read a table apply to --data.",
          "For the model's own table, write them there, as in data: {file: tests.xlsx, sheet: 2}.");
    }
    Optional<Table> rows =
        Optional.ofNullable(data).map(file -> context.readTable(file, table.options()));
    Setup setup = Fit.read(model, rows, Optional.ofNullable(priors), context);
    if (showModel) {
      context.console().result(Fit.asDeclared(setup));
      return Outcome.DONE;
    }
    List<Path> inputs = Stream.concat(Stream.ofNullable(data), Stream.ofNullable(priors)).toList();
    return new Fit(setup, OutputFolder.nameFor(model), settings, thresholds.read(context))
        .run(chosen, inputs, context);
  }
}
