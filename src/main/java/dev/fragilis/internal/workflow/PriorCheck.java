package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Phrases;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.CurveBand;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.PriorSampler;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.model.Variables;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.prior.Replication;
import dev.fragilis.internal.report.Densities;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What a prior implies before any fit: its draws, its curves and its data, beside the real data.
 */
public final class PriorCheck {
  public static final int USUAL_DRAWS = 2000;

  private static final int FEWEST_DRAWS = 200;
  private static final long MOST_NUMBERS = 5_000_000;
  private static final int CURVES_DRAWN = 40;
  private static final int BAND_DRAWS = 1000;
  private static final int MOST_DENSITIES = 9;

  /** A two-sided tail probability that is strict because several statistics are tried. */
  private static final double SURPRISING = 0.01;

  /** A prior is vague if its 90% range for the data's mean is this many times the data's range. */
  private static final double VAGUE = 100;

  private final Setup setup;
  private final long seed;
  private final double[][] values;
  private final List<Replication> replications = new ArrayList<>();

  /** Draws from a model's prior, and simulates the data from each draw. */
  public PriorCheck(Setup setup, int count, long seed) {
    this.setup = setup;
    this.seed = seed;
    Model model = setup.model();
    long most = Math.max(FEWEST_DRAWS, MOST_NUMBERS / (model.variableNames().size() + 20));
    if (count < FEWEST_DRAWS || count > most) {
      throw new InputException(
          "--draws",
          count + " is out of range for this model.",
          "Give from " + FEWEST_DRAWS + " to " + most + ".");
    }
    values = draw(setup, count, RandomStreams.of(seed, "prior check", 0));
    for (int k = 0; k < model.observations().size(); k++) {
      Replication.of(
              model.observations().get(k), values, RandomStreams.of(seed, "prior check", k + 1L))
          .ifPresent(replications::add);
    }
  }

  private static double[][] draw(Setup setup, int count, UniformRandomProvider random) {
    List<String> improper =
        setup.model().parameters().stream()
            .filter(parameter -> !parameter.hasProperPrior())
            .map(Parameter::name)
            .toList();
    if (!improper.isEmpty()) {
      throw new InputException(
          setup.source(),
          "The prior of "
              + Phrases.list(improper)
              + " is improper, so nothing can be drawn from it.",
          "Give a proper prior, such as a wide normal, or bounds at both ends.");
    }
    PriorSampler sampler = new PriorSampler(setup.model());
    double[][] values = new double[count][];
    for (int draw = 0; draw < count; draw++) {
      values[draw] = sampler.draw(random);
      for (int k = 0; k < values[draw].length; k++) {
        if (Double.isNaN(values[draw][k])) {
          throw new InputException(
              setup.source(),
              "No value of "
                  + Spelling.quote(setup.model().parameterNames().get(k))
                  + " could be drawn from the prior.",
              "Check that the other priors keep its arguments in range, as a scale must be positive, and that ordered parameters can fall in order.");
        }
      }
    }
    return values;
  }

  /** Returns the verdict, the tables and the plots. */
  public Briefing brief(String name, int threads) {
    Draws draws = draws();
    List<Estimand> estimands = Estimand.of(setup, draws, values);
    Briefing briefing = new Briefing("Prior check of " + name);
    briefing.table("prior", summary(estimands), "What the prior alone says of each figure.");
    Listing table = new Listing(draws.variables());
    Arrays.stream(values).map(Variables.of(setup.model())).forEach(table::numbers);
    briefing.data("prior_draws", table);
    setup
        .curves()
        .ifPresent(
            curves ->
                briefing.figure(
                    curves(curves, threads),
                    "Each grey line is one curve that the prior allows. The data played no part in them"
                        + (setup.remarks().defaultPriors().isEmpty()
                            ? "."
                            : ", except to set the scale of the default priors.")));
    if (replications.isEmpty()) {
      briefing.verdict(
          true, "The model has no data, so there is nothing to hold the prior against.");
    } else {
      addData(briefing);
    }
    List<Panel> densities =
        estimands.stream()
            .filter(estimand -> estimand.kind() != Estimand.Kind.PROBABILITY)
            .limit(MOST_DENSITIES)
            .map(
                estimand ->
                    Densities.of(AxisLabels.ofVariable(estimand.name(), setup), estimand.draws()))
            .toList();
    return densities.isEmpty()
        ? briefing
        : briefing.figure(
            Figure.grid("prior", "The prior", densities),
            "Smoothed from " + values.length + " draws.");
  }

  private void addData(Briefing briefing) {
    Listing checks =
        new Listing("variable", "statistic", "observed", "q5", "median", "q95", "tail_probability");
    Listing simulated = new Listing("draw", "variable", "observation", "value");
    List<String> surprises = new ArrayList<>();
    for (Replication replication : replications) {
      briefing.answer(answer(replication));
      for (Replication.Check check : replication.checks()) {
        checks
            .text(replication.name())
            .text(check.statistic())
            .numbers(check.observed(), check.q5(), check.median(), check.q95(), check.tail());
        if (check.tail() < SURPRISING) {
          surprises.add("the " + subject(check, replication) + " (" + range(check) + ")");
        }
      }
      for (int draw = 0; draw < replication.examples().size(); draw++) {
        double[] example = replication.examples().get(draw);
        for (int i = 0; i < example.length; i++) {
          simulated.number(draw + 1).text(replication.name()).numbers(i + 1, example[i]);
        }
      }
    }
    briefing
        .table(
            "checks",
            checks,
            "Statistics of the data against those of data sets simulated from the prior. The tail probability is two-sided.")
        .data("predictive", simulated);
    briefing.figure(
        Figure.grid(
            "prior-predictive",
            "Data against simulations from the prior",
            PredictiveCheck.panels(setup, values, seed)),
        "The data should lie among the simulations, which should all be believable.");
    List<String> doubts = doubts();
    String verdict =
        surprises.isEmpty()
            ? "The data are within what the prior expects."
            : "Possible prior-data conflict: the prior finds "
                + Phrases.list(surprises)
                + " very unlikely. Check the units, and whether the prior was built for this kind of specimen.";
    briefing
        .verdict(true, String.join(" ", verdict, String.join(" ", doubts)).strip())
        .caution(!surprises.isEmpty() || !doubts.isEmpty());
  }

  private static String answer(Replication replication) {
    Replication.Check first = replication.checks().get(0);
    return "The "
        + subject(first, replication)
        + " is "
        + range(first)
        + "."
        + (replication.sampled()
            ? " This uses an even sample of " + Replication.MOST_ROWS + " rows."
            : "");
  }

  private static String subject(Replication.Check check, Replication replication) {
    return check.statistic()
        + (check.statistic().startsWith("share") ? " in " : " of ")
        + replication.name();
  }

  private static String range(Replication.Check check) {
    return Decimals.brief(check.observed())
        + ", where the prior expects "
        + Decimals.significant(check.q5(), 3)
        + " to "
        + Decimals.significant(check.q95(), 3)
        + " nine times in ten";
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    for (Replication replication : replications) {
      Replication.Check first = replication.checks().get(0);
      if (replication.range() > 0 && first.q95() - first.q5() > VAGUE * replication.range()) {
        doubts.add(
            "The prior is very vague: it allows values of "
                + replication.name()
                + " over 100 times as spread out as the data.");
      }
      if (replication.undefinedShare() > 0) {
        doubts.add(
            "In "
                + Percent.of(replication.undefinedShare())
                + " of the prior's draws, "
                + replication.name()
                + " overflows or is undefined; those are left out.");
      }
      if (setup.capacity().isPresent() && replication.negativeShare() > SURPRISING) {
        doubts.add(
            "The prior makes "
                + Percent.of(replication.negativeShare())
                + " of the values of "
                + replication.name()
                + " negative, which cannot be; narrow it, or use a lognormal distribution.");
      }
    }
    return doubts;
  }

  private Draws draws() {
    List<String> names = setup.model().variableNames();
    double[][] all =
        Arrays.stream(values).map(Variables.of(setup.model())).toArray(double[][]::new);
    Draws.Builder draws = Draws.builder(1, values.length);
    for (int k = 0; k < names.size(); k++) {
      draws.add(names.get(k), Values.column(all, k));
    }
    return draws.build();
  }

  private static Listing summary(List<Estimand> estimands) {
    Listing listing = new Listing("variable", "mean", "median", "sd", "q5", "q95");
    for (Estimand estimand : estimands) {
      Interval row = estimand.interval();
      listing
          .text(row.name())
          .numbers(
              row.mean(),
              Statistics.quantile(estimand.draws(), 0.5),
              row.sd(),
              row.q5(),
              row.q95());
    }
    return listing;
  }

  private Figure curves(Curves curves, int threads) {
    List<Panel> panels = new ArrayList<>();
    double[] x = curves.extent();
    for (CurveBand band :
        CurveTables.bands(curves.general(), x, Values.thinned(values, BAND_DRAWS), threads)) {
      Curve curve = band.curve();
      panels.add(
          CurvePlots.statePanel(
              curves,
              curve.state(),
              List.of(
                  Mark.band(x, band.q5(), band.q95()).label("90% interval"),
                  Mark.thinLines(x, List.of(curve.at(x, Values.thinned(values, CURVES_DRAWN))))
                      .label("Draws"),
                  Mark.line(x, band.mean()).label("Prior-predictive mean"))));
    }
    return Figure.grid("prior-curves", "Curves from the prior", panels);
  }
}
