package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.PriorFile;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.prior.ProbabilityPlot;
import dev.fragilis.internal.prior.ProbabilityPlot.Paper;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Choices;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns reference tests into a prior file, by a line on probability paper.
 *
 * @param table the tests; the roles {@code ruptured} or {@code failed}, {@code allowable} and
 *     {@code count} are read as a family reads them
 * @param column the header of the results, or null for {@code strain} or {@code capacity}
 * @param allowable the strain, in percent, that results are divided by, unless a column gives it
 * @param worth the number of tests that the prior is to count as, or null for all of them
 * @param deviations the prior's standard deviation for any parameter whose width is set by
 *     judgement
 * @param source where the tests come from; it may be empty
 */
public record ElicitFromTests(
    Table table,
    @Nullable String column,
    @Nullable Double allowable,
    Paper paper,
    @Nullable Double worth,
    Map<String, Double> deviations,
    String source) {
  private static final int FEWEST_FAILURES = 3;
  private static final int MOST_TESTS = 1_000_000;

  public ElicitFromTests {
    deviations = Map.copyOf(deviations);
    requirePositive("--allowable", allowable);
    requirePositive("--worth", worth);
    List<String> parameters = List.of(paper.location, paper.spread);
    deviations.forEach(
        (name, deviation) -> {
          if (!parameters.contains(name)) {
            throw new InputException(
                "--sd",
                Spelling.quote(name) + " is not a parameter of this distribution.",
                Spelling.suggest(name, parameters));
          }
          requirePositive("--sd " + name, deviation);
        });
  }

  /** Returns the paper for a method and a distribution, by the names that users type. */
  public static Paper paper(String asked, String distribution) {
    String method = Choices.pick(asked, List.of("probability-plot", "linear-plot"), "--method");
    List<Paper> papers =
        method.equals("linear-plot")
            ? List.of(Paper.LINEAR)
            : List.of(Paper.NORMAL, Paper.LOGNORMAL, Paper.WEIBULL);
    return papers.stream()
        .filter(paper -> paper.distribution.equals(distribution))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--distribution",
                    "The method " + method + " cannot fit " + Spelling.quote(distribution) + ".",
                    Spelling.suggest(
                        distribution, papers.stream().map(paper -> paper.distribution).toList())));
  }

  /** Prints the priors, and writes them with a report. */
  public Outcome run(Context context, Path file) {
    RunRecord record = new RunRecord("prior elicit", context.seed()).setting("method", method());
    return Workbench.publish(
        OutputFolder.nameFor(file) + "-prior", List.of(file), record, context, this::brief);
  }

  /** Fits the line. */
  public Briefing brief() {
    Column results = results();
    ProbabilityPlot plot = plot(results);
    int failures = plot.values().length;
    double tests = worth == null ? failures : worth;
    double locationError = deviations.getOrDefault(paper.location, plot.locationError(tests));
    double spreadError = deviations.getOrDefault(paper.spread, plot.spreadError(tests));
    Map<String, String> priors = new LinkedHashMap<>();
    priors.put(paper.location, plot.prior(plot.location(), locationError).toString());
    priors.put(paper.spread, plot.prior(plot.spread(), spreadError).toString());
    String quantity =
        results.header()
            + (allowable != null || table.find("allowable").isPresent() ? " / allowable" : "");
    String estimates =
        "The line through "
            + failures
            + " values of "
            + quantity
            + " gives "
            + paper.location
            + " = "
            + Decimals.significant(plot.location(), 4)
            + " and "
            + paper.spread
            + " = "
            + Decimals.significant(plot.spread(), 4)
            + ".";

    Briefing briefing = new Briefing("A prior from reference tests").answer(estimates);
    if (worth == null && deviations.isEmpty()) {
      briefing.answer(
          "The prior counts as all "
              + failures
              + " tests, which suits only new tests of the same population. Otherwise widen it with --worth or --sd.");
    }
    judge(briefing, plot);
    return briefing
        .file(PriorFile.FILE, PriorFile.text(provenance(estimates, tests), priors))
        .data(
            "probability-plot",
            Listing.of(
                Table.builder("plot")
                    .numbers("score", plot.scores())
                    .numbers("value", plot.values())
                    .numbers("fitted", plot.fitted())
                    .build()))
        .figure(figure(plot, quantity), "Tests that follow the distribution lie along the line.");
  }

  private List<String> provenance(String estimates, double tests) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "From "
            + table.source()
            + " by `fragilis prior elicit`: "
            + method()
            + ", "
            + paper.distribution
            + ".");
    if (!source.isBlank()) {
      lines.add("Source: " + source);
    }
    lines.add(
        estimates
            + (allowable == null
                ? ""
                : "\nThe allowable strain is " + Decimals.brief(allowable) + "%."));
    for (String name : List.of(paper.location, paper.spread)) {
      lines.add(
          "The width for "
              + name
              + " is "
              + (deviations.containsKey(name)
                  ? "set by judgement."
                  : "the standard error of " + Decimals.brief(tests) + " tests."));
    }
    return lines;
  }

  private void judge(Briefing briefing, ProbabilityPlot plot) {
    String correlation = "(correlation " + Decimals.fixed(plot.correlation(), 3) + ")";
    if (paper == Paper.LINEAR) {
      briefing.verdict(
          true,
          "This is the straight line of Dang and others "
              + correlation
              + ". On normal data it overstates sigma by about 16%; the default method does not.");
    } else if (plot.isStraight()) {
      briefing.verdict(
          true,
          "The tests lie as close to the line as "
              + paper.distribution
              + " data usually do "
              + correlation
              + ".");
    } else {
      briefing
          .caution(true)
          .verdict(
              true,
              "The tests bend away from the line more than 19 in 20 "
                  + paper.distribution
                  + " samples would "
                  + correlation
                  + ". Look for outliers or mixed populations, or try another --distribution.");
    }
  }

  private Figure figure(ProbabilityPlot plot, String quantity) {
    return Figure.of(
        "probability-plot",
        "The reference tests on probability paper",
        Panel.of(
            Axis.linear(paper.axis),
            paper.isLogarithmic() ? Axis.log(quantity) : Axis.linear(quantity),
            Mark.points(plot.scores(), plot.values()).ink(Ink.BLACK).label("Tests"),
            Mark.line(plot.scores(), plot.fitted()).label("Fitted line")));
  }

  private String method() {
    return paper == Paper.LINEAR ? "linear-plot" : "probability-plot";
  }

  private Column results() {
    if (column != null) {
      return table.column(column);
    }
    return table
        .find("strain")
        .or(() -> table.find("capacity"))
        .or(
            () ->
                table.columns().size() == 1
                    ? Optional.of(table.columns().get(0))
                    : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    table.source(),
                    "There is no column 'strain' or 'capacity'. The headers are: "
                        + Spelling.list(table.headers())
                        + ".",
                    "Name the column of the results with --column."));
  }

  private ProbabilityPlot plot(Column results) {
    double[] values = ratios(results);
    Optional<boolean[]> flags =
        table.find("ruptured").or(() -> table.find("failed")).map(Column::flags);
    int[] rows = repeatedRows();
    double[] tests = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    boolean[] failed = new boolean[rows.length];
    for (int i = 0; i < rows.length; i++) {
      failed[i] = flags.isEmpty() || flags.get()[rows[i]];
    }
    if (IntStream.range(0, rows.length)
            .filter(i -> failed[i])
            .mapToDouble(i -> tests[i])
            .distinct()
            .count()
        < FEWEST_FAILURES) {
      throw new InputException(
          table.source(),
          "A probability plot needs failures at three or more different values.",
          "Add tests, or state the prior with --parameter and --quantiles.");
    }
    return new ProbabilityPlot(paper, tests, failed);
  }

  private int[] repeatedRows() {
    Optional<int[]> counts = table.find("count").map(Column::counts);
    if (counts.isPresent() && Arrays.stream(counts.get()).asLongStream().sum() > MOST_TESTS) {
      throw new InputException(
          table.source(),
          "The counts add up to more than a million tests.",
          "Check the column 'count'.");
    }
    return IntStream.range(0, table.rowCount())
        .flatMap(row -> IntStream.generate(() -> row).limit(counts.map(all -> all[row]).orElse(1)))
        .toArray();
  }

  private double[] ratios(Column results) {
    Optional<Column> own = table.find("allowable");
    if (own.isPresent() && allowable != null) {
      throw new InputException(
          "--allowable",
          table.source() + " has a column of allowable strains already.",
          "Give one or the other.");
    }
    boolean strains = results.header().equalsIgnoreCase("strain");
    if (strains && own.isEmpty() && allowable == null) {
      throw new InputException(
          table.source(),
          "The rupture family describes strain / allowable, and no allowable strain is given.",
          "Give that of these tests in percent, as with --allowable 300, or 1 to use the values as they are.");
    }
    double[] values = own.isPresent() || allowable != null ? results.percents() : results.numbers();
    Optional<double[]> divisors = own.map(Column::percents);
    for (int row = 0; row < values.length; row++) {
      double divisor =
          divisors.isPresent() ? divisors.get()[row] : Objects.requireNonNullElse(allowable, 1.0);
      if (divisor <= 0) {
        throw own.orElseThrow()
            .refuse(row, "is not positive.", "Give the allowable strain in percent.");
      }
      if (values[row] <= 0 && (strains || paper.isLogarithmic())) {
        throw results.refuse(row, "is not positive.", "Correct it, or leave the row out.");
      }
      values[row] /= divisor;
    }
    return values;
  }

  private static void requirePositive(String flag, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          flag, Decimals.brief(value) + " is not a positive number.", "Give one above 0.");
    }
  }
}
