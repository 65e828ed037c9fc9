package dev.fragilis.internal.cli;

import dev.fragilis.InputException;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.ElicitFromTests;
import dev.fragilis.internal.workflow.ElicitQuantiles;
import dev.fragilis.internal.workflow.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "elicit",
    description = "Make a prior file from an expert's quantiles, or from reference tests.",
    footer = {
      "",
      "Examples:",
      "  fragilis prior elicit --parameter mu --quantiles 5%%=1.0,50%%=1.17,95%%=1.35",
      "  fragilis prior elicit new-bearings.csv --allowable 300 --worth 3"
    })
final class PriorElicitCommand implements Callable<Outcome> {
  @Parameters(paramLabel = "TESTS", arity = "0..1", description = "A table of reference tests.")
  private @Nullable Path tests;

  @Option(
      names = "--parameter",
      paramLabel = "NAME",
      description = "The parameter that quantiles describe. Repeat both flags for more.")
  private List<String> parameters = new ArrayList<>();

  @Option(
      names = "--quantiles",
      paramLabel = "P=X,P=X...",
      description = "The probability that the parameter is below each value.")
  private List<String> quantiles = new ArrayList<>();

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      description =
          "For quantiles: normal, lognormal, gamma, weibull, logistic, gumbel or beta, once or for each parameter (default: the closest). For tests: normal (default), lognormal or weibull.")
  private List<String> distributions = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "For tests: probability-plot (default), or linear-plot, the line of Dang et al.")
  private @Nullable String method;

  @Option(
      names = "--column",
      paramLabel = "HEADER",
      description = "The column of the test results (default: strain or capacity).")
  private @Nullable String column;

  @Option(
      names = "--allowable",
      paramLabel = "PERCENT",
      description = "The allowable strain of the reference tests.")
  private @Nullable Double allowable;

  @Option(
      names = "--worth",
      paramLabel = "N",
      description = "How many tests the prior counts as (default: all of them).")
  private @Nullable Double worth;

  @Option(
      names = "--sd",
      paramLabel = "NAME=SD",
      split = ",",
      description = "Set a prior's width by judgement, as in mu=0.1,sigma=0.02.")
  private Map<String, Double> deviations = new LinkedHashMap<>();

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "Where the numbers come from, for the file's heading.")
  private String source = "";

  @Mixin private TableFlags table = new TableFlags();
  @Mixin private CommonFlags flags = new CommonFlags();

  @Override
  public Outcome call() {
    Context context = flags.context();
    return tests == null ? fromQuantiles(context) : fromTests(context, tests);
  }

  private Outcome fromQuantiles(Context context) {
    require(
        !parameters.isEmpty() && parameters.size() == quantiles.size(),
        "It needs a table of tests, or one --quantiles for each --parameter.");
    require(
        method == null
            && column == null
            && allowable == null
            && worth == null
            && deviations.isEmpty(),
        "--method, --column, --allowable, --worth and --sd need a table of tests.");
    require(
        distributions.size() <= 1 || distributions.size() == parameters.size(),
        "--distribution must be given once, or once for each parameter.");
    List<ElicitQuantiles.Belief> beliefs = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      beliefs.add(
          new ElicitQuantiles.Belief(
              parameters.get(i),
              quantiles.get(i),
              distributions.isEmpty() ? null : distributions.get(i % distributions.size())));
    }
    return new ElicitQuantiles(beliefs, source).run(context);
  }

  private Outcome fromTests(Context context, Path file) {
    require(
        parameters.isEmpty() && quantiles.isEmpty(),
        "It takes a table of tests or quantiles, not both.");
    require(distributions.size() <= 1, "A table of tests takes one --distribution.");
    var paper =
        ElicitFromTests.paper(
            Objects.requireNonNullElse(method, "probability-plot"),
            distributions.isEmpty() ? "normal" : distributions.get(0));
    return new ElicitFromTests(
            context.readTable(file, table.options()),
            column,
            allowable,
            paper,
            worth,
            deviations,
            source)
        .run(context, file);
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new InputException(
          "prior elicit", cause, "See the examples in 'fragilis prior elicit --help'.");
    }
  }
}
