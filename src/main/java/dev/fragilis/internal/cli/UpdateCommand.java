package dev.fragilis.internal.cli;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunFolder;
import dev.fragilis.internal.workflow.Update;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    description = "Add new observations to a run, and write a new run folder.",
    footer = "%nThe sampler's settings are those of RUN, unless a flag changes them.")
final class UpdateCommand implements Callable<Outcome> {
  @Parameters(
      index = "0",
      paramLabel = "RUN",
      description = "The run folder, which is left as it is.")
  private Path parent = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW_DATA", description = "A table of the new rows alone.")
  private Path data = Path.of("");

  @Option(
      names = "--allow-repeat",
      description = "Take rows that equal a batch which the run has already.")
  private boolean allowRepeat;

  @Mixin private SamplerFlags sampler = new SamplerFlags();
  @Mixin private ThresholdsFlag thresholds = new ThresholdsFlag();
  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    Run before = RunFolder.open(parent);
    SamplerSettings settings = sampler.over(before.sampling().settings(), context);
    Table more = context.readTable(data, table.options());
    Thresholds limits = thresholds.read(context);
    return Update.run(
        parent,
        data,
        name -> Update.of(before, more, name, settings, limits, allowRepeat, context.console()),
        context);
  }
}
