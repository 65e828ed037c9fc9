package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.Variable;
import dev.fragilis.internal.model.Variables;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.Forecast;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The command {@code plan}: how far further tests are expected to narrow some figures of a run.
 *
 * @param tests the most further tests to consider
 * @param at inputs of a family's curves, whose probabilities are figures
 * @param state the one state whose curve is meant, if not all
 * @param variables parameters and derived values that are figures
 * @param rows the planned tests, in order; without them, tests like the run's own
 * @param limit the largest outcome that the rig can measure
 * @param futures how many series of tests to imagine
 */
public record Plan(
    Run run,
    int tests,
    List<Double> at,
    Optional<String> state,
    List<String> variables,
    Optional<Table> rows,
    OptionalDouble limit,
    int futures) {
  public static final int USUAL_TESTS = 10;
  public static final int USUAL_FUTURES = 1000;

  private static final int MOST_TESTS = 500;
  private static final int MOST_FUTURES = 100_000;
  private static final int MOST_FIGURES = 12;
  private static final int USUAL_FIGURES = 4;

  /** A variance that rests on fewer effective draws than this is too rough to report. */
  private static final int FEWEST_EFFECTIVE_DRAWS = 25;

  /** A figure's name, and its value at each draw. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Target(String name, double[] draws) {}

  public Plan {
    at = List.copyOf(at);
    variables = List.copyOf(variables);
    if (tests < 1 || tests > MOST_TESTS) {
      throw new InputException(
          "--tests", tests + " is out of range.", "Give a number from 1 to " + MOST_TESTS + ".");
    }
    if (futures < 20 || futures > MOST_FUTURES) {
      throw new InputException(
          "--simulations",
          futures + " is out of range.",
          "Give a number from 20 to " + MOST_FUTURES + ".");
    }
    if (run.draws().size() < 4 * FEWEST_EFFECTIVE_DRAWS) {
      throw new InputException(
          run.name(),
          "The run has only " + Spelling.count(run.draws().size(), "draw") + ".",
          "Fit it again with some thousands.");
    }
    if (state.isPresent() && at.isEmpty()) {
      throw new InputException(
          "--state", "A state's probability needs an input.", "Give one with --at.");
    }
  }

  /** Prints the outlook, and writes it with a report. */
  public Outcome run(List<Path> inputs, Context context) {
    RunRecord record =
        new RunRecord("plan", context.seed())
            .setting("tests", tests)
            .setting("simulations", futures);
    limit.ifPresent(value -> record.setting("limit", Decimals.exact(value)));
    return Workbench.publish(run.name() + "-plan", inputs, record, context, () -> brief(context));
  }

  /** Imagines the tests. */
  public Briefing brief(Context context) {
    PlannedTests planned = PlannedTests.of(run, rows, limit, context.seed());
    List<Target> targets = targets(planned.values().length);
    Forecast forecast;
    try (Progress progress = context.console().progress("Imagining tests", futures)) {
      forecast =
          Forecast.of(
              new Forecast.Design(planned.observations(), rows.isPresent(), tests),
              planned.values(),
              targets.stream().map(Target::draws).toList(),
              futures,
              context.seed(),
              context.threads(),
              progress);
    }
    int reach =
        (int)
            IntStream.rangeClosed(1, tests)
                .takeWhile(n -> forecast.effectiveDraws(n) >= FEWEST_EFFECTIVE_DRAWS)
                .count();
    Briefing briefing = new Briefing("What further tests would add to " + run.name());
    Listing table =
        new Listing("figure", "tests", "sd", "sd_q5", "sd_q95", "width_90", "narrowing");
    List<Panel> panels = new ArrayList<>();
    for (int k = 0; k < targets.size(); k++) {
      int figure = k;
      List<Forecast.Outlook> outlooks =
          IntStream.rangeClosed(0, reach).mapToObj(n -> forecast.outlook(figure, n)).toList();
      addRows(table, targets.get(k).name, outlooks);
      panels.add(panel(targets.get(k).name, outlooks));
      briefing.answer(answer(targets.get(k), outlooks));
    }
    if (Double.isFinite(planned.limit())) {
      briefing.answer(
          "Tests stop at "
              + Decimals.brief(planned.limit())
              + (limit.isPresent() ? "" : ", as the run's own did")
              + ", which "
              + Percent.of(forecast.stoppedShare())
              + " of them are expected to reach.");
    }
    return briefing
        .caution(reach < tests)
        .verdict(run.passed(), verdict(reach))
        .table(
            "plan",
            table,
            "The expected standard deviation after so many tests, its range over the tests' outcomes, the expected width of the 90% interval, and the share by which the deviation shrinks.")
        .figure(
            Figure.grid("plan", "Uncertainty left after further tests", panels),
            "The band holds nine in ten of the outcomes that the tests could have. A surprising result can leave a figure less certain than before.");
  }

  private List<Target> targets(int count) {
    double[][] values = Values.thinned(run.values(), count);
    List<Target> targets = new ArrayList<>(at.isEmpty() ? List.of() : curveTargets(values));
    List<String> known = run.model().variableNames();
    UnaryOperator<double[]> everything = Variables.of(run.model());
    for (String name : at.isEmpty() && variables.isEmpty() ? usualVariables() : variables) {
      int position = known.indexOf(name);
      if (position < 0) {
        throw new InputException(
            "--variable",
            "The run has no variable " + Spelling.quote(name) + ".",
            Spelling.suggest(name, known));
      }
      targets.add(
          new Target(
              name,
              Arrays.stream(values)
                  .mapToDouble(draw -> everything.apply(draw)[position])
                  .toArray()));
    }
    if (targets.size() > MOST_FIGURES) {
      throw new InputException(
          "plan",
          targets.size() + " figures are asked for, and the limit is " + MOST_FIGURES + ".",
          "Choose fewer with --at, --state and --variable.");
    }
    for (Target target : targets) {
      if (!(Statistics.sd(target.draws) > 0)) {
        throw new InputException(
            run.name(),
            target.name + " does not vary over the posterior, or is not finite.",
            "Choose a figure that is uncertain.");
      }
    }
    return targets;
  }

  private List<String> usualVariables() {
    return run.model().parameters().stream()
        .map(Parameter::variable)
        .sorted(Comparator.comparing(Variable::isIndexed))
        .map(variable -> variable.elementNames().get(0))
        .limit(USUAL_FIGURES)
        .toList();
  }

  private List<Target> curveTargets(double[][] values) {
    Curves curves =
        run.setup()
            .curves()
            .orElseThrow(
                () ->
                    new InputException(
                        "--at",
                        "A declared model has no curves.",
                        "Name the figure in the model with '=', and choose it with --variable."));
    List<Curve> all =
        Stream.concat(curves.general().stream(), curves.losses().stream().filter(Curve::isGeneral))
            .toList();
    List<Curve> chosen =
        all.stream().filter(curve -> state.map(curve.state()::equals).orElse(true)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "--state",
          "There is no state " + Spelling.quote(state.orElse("")) + ".",
          Spelling.suggest(state.orElse(""), all.stream().map(Curve::state).toList()));
    }
    List<Target> targets = new ArrayList<>();
    for (Curve curve : chosen) {
      for (double x : at) {
        String name =
            curves.losses().contains(curve)
                ? "mean loss at " + curves.quantity(x)
                : Estimand.nameOf(curves, curve, x);
        targets.add(new Target(name, Values.column(curve.at(new double[] {x}, values), 0)));
      }
    }
    return targets;
  }

  private static void addRows(Listing table, String name, List<Forecast.Outlook> outlooks) {
    for (int n = 0; n < outlooks.size(); n++) {
      Forecast.Outlook outlook = outlooks.get(n);
      table
          .text(name)
          .numbers(
              n,
              outlook.sd(),
              outlook.luckySd(),
              outlook.unluckySd(),
              outlook.width(),
              1 - outlook.sd() / outlooks.get(0).sd());
    }
  }

  private static String answer(Target target, List<Forecast.Outlook> outlooks) {
    double now = outlooks.get(0).sd();
    int last = outlooks.size() - 1;
    String present =
        target.name
            + " is now "
            + Decimals.significant(Statistics.mean(target.draws), 3)
            + ", with a standard deviation of "
            + Decimals.significant(now, 2)
            + ".";
    if (last == 0) {
      return present;
    }
    double after = outlooks.get(last).sd();
    OptionalInt halving =
        IntStream.rangeClosed(1, last).filter(n -> outlooks.get(n).sd() <= now / 2).findFirst();
    return present
        + " After "
        + Spelling.count(last, "more test")
        + " expect "
        + Decimals.significant(after, 2)
        + ", which is "
        + Math.max(0, Math.round(100 * (1 - after / now)))
        + "% less."
        + (halving.isPresent() ? " Halving it takes " + halving.getAsInt() + "." : "");
  }

  private String verdict(int reach) {
    return (reach == tests
            ? "The forecast rests on "
                + futures
                + " imagined series of tests, and holds if the model does."
            : "The forecast stops at "
                + Spelling.count(reach, "test")
                + ": more would teach so much that too few of the run's draws remain plausible. Fit the run with more --draws to see further.")
        + (run.passed()
            ? ""
            : " The run failed its checks, so the forecast may be wrong. Mend it first.");
  }

  private static Panel panel(String name, List<Forecast.Outlook> outlooks) {
    double[] counts = IntStream.range(0, outlooks.size()).asDoubleStream().toArray();
    return Panel.of(
            Axis.integer("Further tests"),
            Axis.linear("Posterior standard deviation").from(0),
            Mark.band(
                    counts,
                    outlooks.stream().mapToDouble(Forecast.Outlook::luckySd).toArray(),
                    outlooks.stream().mapToDouble(Forecast.Outlook::unluckySd).toArray())
                .label("90% of outcomes"),
            Mark.line(counts, outlooks.stream().mapToDouble(Forecast.Outlook::sd).toArray())
                .label("Expected"))
        .titled(name);
  }
}
