package dev.fragilis.internal.cli;

import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Plan;
import dev.fragilis.internal.workflow.RunFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    description = "Forecast how far further tests would narrow a figure.",
    footer = {
      "",
      "Example:",
      "  fragilis plan runs/bearing-rupture --at 150 --tests 12 --max-strain 200"
    })
final class PlanCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "RUN", description = "The run folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--tests",
      paramLabel = "N",
      description = "The most further tests to consider (default: ${DEFAULT-VALUE}).")
  private int tests = Plan.USUAL_TESTS;

  @Option(
      names = "--at",
      paramLabel = "X",
      split = ",",
      description = "Narrow a family's curves at these inputs, such as a strain in percent.")
  private List<Double> at = new ArrayList<>();

  @Option(
      names = "--state",
      paramLabel = "NAME",
      description = "The one state, or loss, that --at means (default: all).")
  private @Nullable String state;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "Narrow this variable; repeat for more (default: the first parameters).")
  private List<String> variables = new ArrayList<>();

  @Option(
      names = {"--limit", "--max-strain"},
      paramLabel = "X",
      description =
          "The largest value that the rig reaches; a stronger specimen gives only a bound.")
  private @Nullable Double limit;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "The planned rows, in order and without outcomes (default: rows like the run's own).")
  private @Nullable Path data;

  @Option(
      names = "--simulations",
      paramLabel = "N",
      description = "Series of tests to imagine (default: ${DEFAULT-VALUE}).")
  private int futures = Plan.USUAL_FUTURES;

  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    Optional<Table> rows =
        Optional.ofNullable(data).map(file -> context.readTable(file, table.options()));
    return new Plan(
            RunFolder.open(folder),
            tests,
            at,
            Optional.ofNullable(state),
            variables,
            rows,
            limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit),
            futures)
        .run(Stream.concat(Stream.of(folder), Stream.ofNullable(data)).toList(), context);
  }
}
