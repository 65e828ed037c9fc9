package dev.fragilis.internal.cli;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Calibrate;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Fit;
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

@Command(
    name = "calibrate",
    description = "Check that fits of data simulated from a model recover the truth.",
    footer = {
      "",
      "Unlike elsewhere, each fit here has 2 chains of 250 draws unless you say otherwise."
    })
final class CalibrateCommand implements Callable<Outcome> {
  @Parameters(
      paramLabel = "MODEL.yaml",
      description = "The model file. Its data give the design; their outcomes are simulated.")
  private Path model = Path.of("");

  @Option(
      names = "--simulations",
      paramLabel = "N",
      description = "Data sets to simulate and fit (default: ${DEFAULT-VALUE}).")
  private int simulations = Calibrate.USUAL_SIMULATIONS;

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

  @Mixin private SamplerFlags sampler = new SamplerFlags();
  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    Optional<Table> rows =
        Optional.ofNullable(data).map(file -> context.readTable(file, table.options()));
    Setup setup = Fit.read(model, rows, Optional.ofNullable(priors), context);
    List<Path> inputs = Stream.concat(Stream.ofNullable(data), Stream.ofNullable(priors)).toList();
    return new Calibrate(setup, sampler.over(Calibrate.USUAL_SETTINGS, context), simulations)
        .run(OutputFolder.nameFor(model), inputs, context);
  }
}
