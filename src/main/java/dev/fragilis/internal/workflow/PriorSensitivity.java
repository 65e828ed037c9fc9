package dev.fragilis.internal.workflow;

import dev.fragilis.internal.diagnostics.Limit;
import dev.fragilis.internal.diagnostics.Phrases;
import dev.fragilis.internal.diagnostics.PowerScaling;
import dev.fragilis.internal.diagnostics.Psis;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.model.DistinctRows;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.ScaledPriors;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.Symbol;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How much each figure of a run rests on the prior and on the data, by power-scaling. */
public final class PriorSensitivity {
  private static final int MOST_DISCUSSED = 4;
  private static final int MOST_PANELS = 6;
  private static final int MOST_PLOTTED = 30;
  private static final double[] POWERS =
      IntStream.rangeClosed(-4, 4).mapToDouble(i -> Math.pow(2, i / 4.0)).toArray();

  private enum Reading {
    CONFLICT("possible conflict"),
    PRIOR("prior dominates"),
    ROBUST("robust");

    final String label;

    Reading(String label) {
      this.label = label;
    }
  }

  private record Row(Estimand estimand, double prior, double likelihood, Reading reading) {}

  private final Run run;
  private final Thresholds thresholds;
  private final Map<String, double[]> logPriors = new LinkedHashMap<>();
  private final double[] logPrior;
  private final double[] logLikelihood;
  private final PowerScaling prior;
  private final PowerScaling likelihood;
  private final List<Estimand> estimands;
  private final List<Row> rows;

  /**
   * Measures every variable, and every probability at {@code at:}.
   *
   * @param only the parameters whose priors to scale; none for all but the group effects
   */
  public PriorSensitivity(Run run, List<String> only, Thresholds thresholds, int threads) {
    this.run = run;
    this.thresholds = thresholds;
    double[][] values = run.values();
    for (Parameter parameter : ScaledPriors.of(run.model(), only)) {
      logPriors.put(parameter.name(), ScaledPriors.logDensity(parameter, values));
    }
    logPrior =
        IntStream.range(0, values.length)
            .mapToDouble(draw -> logPriors.values().stream().mapToDouble(logs -> logs[draw]).sum())
            .toArray();
    logLikelihood = new DistinctRows(run.model(), values).total();
    prior = PowerScaling.of(logPrior);
    likelihood = PowerScaling.of(logLikelihood);
    estimands = Estimand.of(run.setup(), run.draws(), values);
    rows = Parallel.map(estimands.size(), threads, i -> measure(estimands.get(i)));
  }

  private Row measure(Estimand estimand) {
    double toPrior = prior.sensitivity(estimand.draws());
    double toData = likelihood.sensitivity(estimand.draws());
    return new Row(
        estimand,
        toPrior,
        toData,
        toPrior < limit() ? Reading.ROBUST : toData < limit() ? Reading.PRIOR : Reading.CONFLICT);
  }

  /** Returns the verdict, the table and the plots. */
  public Briefing brief() {
    Briefing briefing = new Briefing("Prior sensitivity of " + run.name());
    String sampling =
        run.passed()
            ? ""
            : "Do not rely on this yet, as the draws failed their checks. "
                + String.join(" ", run.diagnosis().get().details())
                + " ";
    briefing
        .verdict(run.passed(), sampling + verdict())
        .caution(rows.stream().anyMatch(row -> row.reading != Reading.ROBUST));
    briefing.table(
        "sensitivity",
        listing(),
        "prior and likelihood measure how far a figure's distribution moves when that part is strengthened or weakened. Each shift is the change in its mean for a doubling of that part's power.");
    List<String> main =
        Estimand.headline(estimands, MOST_DISCUSSED).stream().map(Estimand::name).toList();
    rows.stream()
        .filter(row -> main.contains(row.estimand.name()))
        .max(Comparator.comparingDouble(Row::prior))
        .ifPresent(
            row -> {
              briefing.answer(answer(row));
              briefing.figure(
                  overview(),
                  "Right of the line, a figure is sensitive. Sensitivity to the likelihood alone is what one hopes for.");
              briefing.figure(
                  paths(),
                  "A power of 2 counts the prior, or the data, twice. Lines that cross show the two pulling against each other. A line stops where reweighting the draws is no longer reliable.");
            });
    return briefing;
  }

  private String answer(Row most) {
    double[] draws = most.estimand.draws();
    String scaled =
        logPriors.isEmpty()
            ? "No prior was scaled."
            : "The priors scaled are those of "
                + Phrases.list(List.copyOf(logPriors.keySet()))
                + ".";
    if (most.reading == Reading.ROBUST) {
      return scaled;
    }
    String culprit =
        logPriors.entrySet().stream()
            .map(
                entry ->
                    Map.entry(entry.getKey(), PowerScaling.of(entry.getValue()).sensitivity(draws)))
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    return "Of the main figures, the prior matters most to "
        + most.estimand.name()
        + (logPriors.size() > 1 ? ", chiefly through the prior on " + culprit : "")
        + ". Its mean of "
        + Decimals.significant(most.estimand.mean(), 3)
        + " moves by about "
        + Decimals.significant(prior.meanShift(draws), 2)
        + " for each doubling of the prior's weight, against a posterior standard deviation of "
        + Decimals.significant(Statistics.sd(draws), 2)
        + ". "
        + scaled;
  }

  private String verdict() {
    List<String> sentences = new ArrayList<>();
    if (!named(Reading.CONFLICT).isEmpty()) {
      sentences.add(
          "Possible prior-data conflict: both the prior and the data move "
              + Phrases.list(named(Reading.CONFLICT))
              + ". With few data this is common; see whether 'fragilis prior check' finds the data surprising.");
    }
    if (!named(Reading.PRIOR).isEmpty()) {
      sentences.add(
          "The prior dominates "
              + Phrases.list(named(Reading.PRIOR))
              + ": the data say little there.");
    }
    sentences.add(
        sentences.isEmpty()
            ? "The results are robust to the prior: no figure's sensitivity to it reaches "
                + Decimals.brief(limit())
                + "."
            : "Report the prior with the results, and where its numbers come from.");
    return String.join(" ", sentences);
  }

  private List<String> named(Reading reading) {
    return rows.stream()
        .filter(row -> row.reading == reading)
        .map(row -> row.estimand.name())
        .toList();
  }

  private Listing listing() {
    Listing listing =
        new Listing(
            "variable",
            "mean",
            "prior",
            "likelihood",
            "prior_shift",
            "likelihood_shift",
            "diagnosis");
    for (Row row : rows) {
      double[] draws = row.estimand.draws();
      listing
          .text(row.estimand.name())
          .numbers(
              row.estimand.mean(),
              row.prior,
              row.likelihood,
              prior.meanShift(draws),
              likelihood.meanShift(draws));
      listing.text(Double.isNaN(row.prior) ? "not finite" : row.reading.label);
    }
    return listing;
  }

  private Figure overview() {
    List<String> names =
        Estimand.headline(estimands, MOST_PLOTTED).stream().map(Estimand::name).toList();
    List<Row> shown = rows.stream().filter(row -> names.contains(row.estimand.name())).toList();
    double[] at = Mark.positions(shown.size());
    return Figure.of(
        "sensitivity",
        "Sensitivity to the prior and to the likelihood",
        Panel.of(
            Axis.linear("Sensitivity").from(0),
            Axis.categories("", names),
            Mark.vertical(limit()),
            Mark.points(shown.stream().mapToDouble(Row::prior).toArray(), at)
                .ink(Ink.ORANGE)
                .symbol(Symbol.TRIANGLE)
                .label("Prior"),
            Mark.points(shown.stream().mapToDouble(Row::likelihood).toArray(), at)
                .label("Likelihood")));
  }

  private Figure paths() {
    List<double[]> priorWeights = weights(logPrior);
    List<double[]> likelihoodWeights = weights(logLikelihood);
    List<Panel> panels =
        Estimand.headline(estimands, MOST_PANELS).stream()
            .map(
                estimand ->
                    Panel.of(
                            Axis.log("Power").from(0.5).to(2),
                            Axis.linear("Posterior mean"),
                            Mark.line(POWERS, means(priorWeights, estimand.draws()))
                                .ink(Ink.ORANGE)
                                .dashed()
                                .label("Prior scaled"),
                            Mark.line(POWERS, means(likelihoodWeights, estimand.draws()))
                                .label("Likelihood scaled"))
                        .titled(AxisLabels.ofVariable(estimand.name(), run.setup())))
            .toList();
    return Figure.grid(
        "power-scaling", "The posterior as the prior or the likelihood is scaled", panels);
  }

  /** Returns the weights at each power, which are NaN where they cannot be trusted. */
  private List<double[]> weights(double[] logPart) {
    return Arrays.stream(POWERS)
        .mapToObj(
            power -> {
              Psis psis = PowerScaling.reweight(logPart, power);
              double[] weights = psis.weights();
              if (psis.paretoK() > thresholds.largestParetoK(weights.length)) {
                Arrays.fill(weights, Double.NaN);
              }
              return weights;
            })
        .toList();
  }

  private static double[] means(List<double[]> weights, double[] draws) {
    return weights.stream()
        .mapToDouble(w -> IntStream.range(0, w.length).mapToDouble(i -> w[i] * draws[i]).sum())
        .toArray();
  }

  private double limit() {
    return thresholds.get(Limit.MAX_SENSITIVITY);
  }
}
