package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.density.graph.Expr;
import dev.fragilis.internal.io.PriorFile;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.JointPrior;
import dev.fragilis.internal.prior.JointPrior.Member;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Densities;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * The command {@code prior fit}: a run's posterior as a joint prior for another model.
 *
 * @param weight the share of the run's information to keep, above 0 and at most 1
 */
public record PriorFit(Run run, double weight) {
  /** A prior whose probabilities are within this of the posterior's is called faithful. */
  private static final double FAITHFUL = 0.05;

  private static final int FEWEST_DRAWS = 400;
  private static final int MOST_PARAMETERS = 40;
  private static final int MOST_FITTED_DRAWS = 40_000;
  private static final int SIMULATED = 20_000;
  private static final int MOST_PANELS = 6;
  private static final int PLOTTED = 700;

  private record Pair(int first, int second, double correlation) {}

  public PriorFit {
    if (!(weight > 0 && weight <= 1)) {
      throw new InputException(
          "--weight",
          Decimals.brief(weight) + " is not above 0 and at most 1.",
          "Give 1 to keep all of the run's information, or a share such as 0.25.");
    }
    if (run.draws().size() < FEWEST_DRAWS) {
      throw new InputException(
          run.name(),
          "The run has only " + Spelling.count(run.draws().size(), "draw") + ".",
          "Fit it again with at least " + FEWEST_DRAWS + " in all.");
    }
  }

  /** Prints the prior, and writes it with a report. */
  public Outcome run(Path folder, Context context) {
    RunRecord record = new RunRecord("prior fit", context.seed()).setting("weight", weight);
    return Workbench.publish(
        run.name() + "-prior", List.of(folder), record, context, () -> brief(context.seed()));
  }

  /** Fits the prior, and measures it against the draws. */
  public Briefing brief(long seed) {
    JointPrior prior = new JointPrior(members());
    List<Member> members = prior.members();
    double[][] simulated =
        prior.simulate(weight, SIMULATED, RandomStreams.of(seed, "fitted prior", 0));
    double gap = prior.gap();
    List<Pair> pairs = pairs(members);
    Briefing briefing =
        new Briefing("The posterior of " + run.name() + " as a prior")
            .answer(
                "Give "
                    + PriorFile.FILE
                    + " to another model with --priors, or as its 'priors:'. Its data must not include this run's."
                    + (weight < 1
                        ? " The weight of "
                            + Decimals.brief(weight)
                            + " makes each spread about "
                            + Decimals.significant(1 / Math.sqrt(weight), 2)
                            + " times as wide, and keeps the correlations."
                        : ""))
            .caution(gap > FAITHFUL)
            .verdict(run.passed(), verdict(gap))
            .table(
                "marginals",
                marginals(members, simulated),
                "Each parameter in the run's posterior, and under the new prior.")
            .data(
                "faithfulness",
                new Listing("gap", "limit", "weight").numbers(gap, FAITHFUL, weight))
            .file(PriorFile.FILE, PriorFile.text(provenance(gap), prior.priors(weight)))
            .figure(
                Figure.grid(
                    "marginals",
                    "The posterior and the prior made from it",
                    IntStream.range(0, Math.min(members.size(), MOST_PANELS))
                        .mapToObj(
                            k ->
                                Densities.overlay(
                                    members.get(k).name(),
                                    List.of("Posterior", "New prior"),
                                    List.of(members.get(k).draws(), simulated[k])))
                        .toList()),
                "At a weight of 1 the two should coincide.");
    if (!pairs.isEmpty()) {
      briefing
          .table(
              "correlations",
              correlations(pairs, members, simulated),
              "The correlation of each pair, the strongest first.")
          .figure(
              Figure.grid(
                  "pairs",
                  "The most correlated pairs",
                  pairs.stream()
                      .limit(MOST_PANELS)
                      .map(pair -> scatter(pair, members, simulated))
                      .toList()),
              "Draws of the prior should cover those of the posterior, with the same slant.");
    }
    remarks().forEach(briefing::answer);
    return briefing;
  }

  private List<Member> members() {
    double[][] values = Values.thinned(run.values(), MOST_FITTED_DRAWS);
    List<Member> members = new ArrayList<>();
    for (Parameter parameter : run.model().parameters()) {
      if (!parameter.variable().isIndexed()) {
        double[] draws = Values.column(values, parameter.offset());
        if (Arrays.stream(draws).distinct().count() < FEWEST_DRAWS / 4) {
          throw new InputException(
              run.name(),
              "The draws of " + parameter.name() + " hardly move.",
              "Mend the run first; 'fragilis diagnose' says how.");
        }
        members.add(
            new Member(
                parameter.name(),
                parameter.prior().lowest() instanceof Expr.Constant low
                    ? low.value
                    : Double.NEGATIVE_INFINITY,
                parameter.prior().highest() instanceof Expr.Constant high
                    ? high.value
                    : Double.POSITIVE_INFINITY,
                draws));
      }
    }
    if (members.isEmpty() || members.size() > MOST_PARAMETERS) {
      throw new InputException(
          run.name(),
          "The model has "
              + Spelling.count(members.size(), "parameter")
              + " without an index, and a joint prior takes 1 to "
              + MOST_PARAMETERS
              + ".",
          "To carry everything on exactly, add the new data with 'fragilis update'.");
    }
    return members;
  }

  private List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    for (Parameter parameter : run.model().parameters()) {
      if (parameter.variable().isIndexed()) {
        remarks.add(
            "The values of "
                + parameter.name()
                + " by group are not carried on, so the next model treats every group as new.");
      } else if (parameter.prior().lowest().usesInput()
          || parameter.prior().highest().usesInput()) {
        remarks.add(
            "A bound of "
                + parameter.name()
                + " depends on other parameters, and is not carried on. Add it with T[lower, upper].");
      }
    }
    return remarks;
  }

  private String verdict(double gap) {
    String measure =
        "undiscounted, its probabilities are within "
            + Decimals.fixed(100 * gap, 1)
            + " points of the posterior's, for each parameter and pair.";
    return (gap <= FAITHFUL
            ? "The prior is faithful: " + measure
            : "The prior is only rough: "
                + measure
                + " The posterior may have several modes or a hard edge. Look at the plots, and prefer 'fragilis update' if the data can be passed on.")
        + (run.passed()
            ? ""
            : " The run failed its checks, so its draws may not be the posterior. Mend it first.");
  }

  private List<String> provenance(double gap) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "The posterior of the run "
                    + run.name()
                    + ", restated by `fragilis prior fit` with weight "
                    + Decimals.brief(weight)
                    + ".",
                RunReport.describe(run.setup())
                    + "; seed "
                    + run.sampling().settings().seed()
                    + (run.passed() ? "." : ". The run FAILED its checks."),
                "Each law is conditional on those above it. Largest gap in probability: "
                    + Decimals.fixed(gap, 3)
                    + "."));
    run.setup()
        .intensity()
        .ifPresent(intensity -> lines.add("It holds only for " + intensity.label() + "."));
    run.setup()
        .file()
        .find("allowable")
        .ifPresent(
            allowable ->
                lines.add(
                    "It is of strain / allowable; the run's allowable strain was "
                        + Decimals.brief(allowable.percent())
                        + "%."));
    return lines;
  }

  private static Listing marginals(List<Member> members, double[][] simulated) {
    Listing table = new Listing("parameter", "under", "mean", "sd", "q5", "q95");
    for (int k = 0; k < members.size(); k++) {
      addRow(table.text(members.get(k).name()).text("posterior"), members.get(k).draws());
      addRow(table.text(members.get(k).name()).text("new prior"), simulated[k]);
    }
    return table;
  }

  private static void addRow(Listing table, double[] draws) {
    table
        .numbers(Statistics.mean(draws), Statistics.sd(draws))
        .numbers(Statistics.quantiles(draws, 0.05, 0.95));
  }

  private static List<Pair> pairs(List<Member> members) {
    List<Pair> pairs = new ArrayList<>();
    for (int k = 0; k < members.size(); k++) {
      for (int j = 0; j < k; j++) {
        pairs.add(
            new Pair(
                j,
                k,
                new PearsonsCorrelation()
                    .correlation(members.get(j).draws(), members.get(k).draws())));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -Math.abs(pair.correlation)));
    return pairs;
  }

  private static Listing correlations(
      List<Pair> pairs, List<Member> members, double[][] simulated) {
    Listing table = new Listing("first", "second", "posterior", "new_prior");
    for (Pair pair : pairs) {
      table
          .text(members.get(pair.first).name())
          .text(members.get(pair.second).name())
          .numbers(
              pair.correlation,
              new PearsonsCorrelation().correlation(simulated[pair.first], simulated[pair.second]));
    }
    return table;
  }

  private static Panel scatter(Pair pair, List<Member> members, double[][] simulated) {
    Member first = members.get(pair.first);
    Member second = members.get(pair.second);
    return Panel.of(
        Axis.linear(first.name()),
        Axis.linear(second.name()),
        Mark.points(some(first.draws()), some(second.draws()))
            .label("Posterior")
            .ink(Ink.series(0)),
        Mark.points(some(simulated[pair.first]), some(simulated[pair.second]))
            .label("New prior")
            .ink(Ink.series(1)));
  }

  private static double[] some(double[] draws) {
    int count = Math.min(PLOTTED, draws.length);
    return IntStream.range(0, count).mapToDouble(k -> draws[k * draws.length / count]).toArray();
  }
}
