package dev.fragilis;

import dev.fragilis.internal.prior.ProbabilityPlot.Paper;
import dev.fragilis.internal.workflow.Briefing;
import dev.fragilis.internal.workflow.Calibrate;
import dev.fragilis.internal.workflow.Compare;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.ElicitFromTests;
import dev.fragilis.internal.workflow.ElicitQuantiles;
import dev.fragilis.internal.workflow.Plan;
import dev.fragilis.internal.workflow.PriorCheck;
import dev.fragilis.internal.workflow.PriorFit;
import dev.fragilis.internal.workflow.PriorSensitivity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The tools for priors, model checks and planning, each in the most common form of its command.
 * Every method throws {@link InputException} for bad input.
 */
public final class Workbench {
  private Workbench() {}

  /**
   * Fits a prior to an expert's quantiles, as {@code prior elicit} does.
   *
   * @param quantiles such as {@code 5%=1.0, 50%=1.17, 95%=1.35}
   */
  public static Report elicit(String parameter, String quantiles) {
    var belief = new ElicitQuantiles.Belief(parameter, quantiles, null);
    return new Report(
        "prior elicit", new ElicitQuantiles(List.of(belief), "").brief(), Options.defaults());
  }

  /**
   * Makes a prior for the normal rupture model from reference tests, by a probability plot.
   *
   * @param allowable the allowable strain of the tested bearings, in percent
   * @param worth how many tests the prior is to count as
   */
  public static Report elicit(Data tests, double allowable, double worth) {
    return new Report(
        "prior elicit",
        new ElicitFromTests(tests.table, null, allowable, Paper.NORMAL, worth, Map.of(), "")
            .brief(),
        Options.defaults());
  }

  /** Simulates from a model's prior, beside its data, as {@code prior check} does. */
  public static Report checkPrior(Model model, Options options) {
    PriorCheck check = new PriorCheck(model.setup, PriorCheck.USUAL_DRAWS, options.settings.seed());
    return new Report("prior check", check.brief(model.name, options.settings.threads()), options);
  }

  /** Measures how much each figure rests on the prior, as {@code prior sensitivity} does. */
  public static Report sensitivity(FittedModel fitted) {
    var scaling =
        new PriorSensitivity(
            fitted.run, List.of(), fitted.run.thresholds(), fitted.options.settings.threads());
    return new Report("prior sensitivity", scaling.brief(), fitted.options);
  }

  /**
   * Restates a posterior as a joint prior, as {@code prior fit} does.
   *
   * @param weight the share of its information to keep, above 0 and at most 1
   */
  public static Report fitPrior(FittedModel fitted, double weight) {
    return new Report(
        "prior fit",
        new PriorFit(fitted.run, weight).brief(fitted.options.settings.seed()),
        fitted.options);
  }

  /** Ranks two or more named fits of the same data by PSIS-LOO, as {@code compare} does. */
  public static Report compare(Map<String, FittedModel> fits) {
    if (fits.size() < 2) {
      throw new InputException(
          "compare", "There is nothing to compare with.", "Give two or more fits.");
    }
    var sorted = new TreeMap<>(fits);
    FittedModel first = sorted.firstEntry().getValue();
    Briefing briefing =
        new Compare(first.run.thresholds(), Compare.USUAL_REFITS)
            .brief(
                List.copyOf(sorted.keySet()),
                sorted.values().stream().map(fitted -> fitted.run).toList(),
                first.options.context(null));
    return new Report("compare", briefing, first.options);
  }

  /** Fits so many data sets simulated from the model, as {@code calibrate} does. */
  public static Report calibrate(Model model, int simulations, Options options) {
    return new Report(
        "calibrate",
        new Calibrate(model.setup, options.settings, simulations).brief(Console.SILENT),
        options);
  }

  /**
   * Forecasts how far further tests narrow a family's curves at an input, as {@code plan} does.
   *
   * @param limit the largest value that the rig reaches, or infinity for no new limit
   */
  public static Report plan(FittedModel fitted, double at, int tests, double limit) {
    OptionalDouble stop =
        limit == Double.POSITIVE_INFINITY ? OptionalDouble.empty() : OptionalDouble.of(limit);
    Plan plan =
        new Plan(
            fitted.run,
            tests,
            List.of(at),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            stop,
            Plan.USUAL_FUTURES);
    return new Report("plan", plan.brief(fitted.options.context(null)), fitted.options);
  }
}
