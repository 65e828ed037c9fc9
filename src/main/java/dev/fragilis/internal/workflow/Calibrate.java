package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.model.Model;
import dev.fragilis.internal.model.Parameter;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.prior.Calibration;
import dev.fragilis.internal.prior.RankBand;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The command {@code calibrate}: simulation-based calibration of a model, on the design of its
 * data.
 *
 * @param settings how each simulated data set is fitted
 */
public record Calibrate(Setup setup, SamplerSettings settings, int simulations) {
  public static final int USUAL_SIMULATIONS = 200;

  /** Only 99 draws of each fit are ranked, so short chains are enough. */
  public static final SamplerSettings USUAL_SETTINGS =
      SamplerSettings.defaults().withChains(2).withDraws(250);

  /** The chance that a correct model fails, shared among all the quantities. */
  private static final double FALSE_ALARM = 0.01;

  /** The share of data sets that the sampler may refuse without failing the check. */
  private static final double MOST_REFUSED = 0.05;

  private static final int FEWEST_SIMULATIONS = 20;
  private static final int MOST_SIMULATIONS = 10_000;
  private static final int MOST_PANELS = 12;

  public Calibrate {
    if (simulations < FEWEST_SIMULATIONS || simulations > MOST_SIMULATIONS) {
      throw new InputException(
          "--simulations",
          simulations + " is out of range.",
          "Give a number from " + FEWEST_SIMULATIONS + " to " + MOST_SIMULATIONS + ".");
    }
    if ((long) settings.chains() * settings.draws() < Calibration.RANKED_DRAWS) {
      throw new InputException(
          "--draws",
          "Each true value is ranked among "
              + Calibration.RANKED_DRAWS
              + " draws, and the chains hold fewer.",
          "Ask for several times that many, so that those are nearly independent.");
    }
    for (Parameter parameter : setup.model().parameters()) {
      if (!parameter.hasProperPrior()) {
        throw new InputException(
            setup.source(),
            "Nothing can be simulated from the flat prior of "
                + Spelling.quote(parameter.name())
                + ".",
            "Give it a proper prior, in the model or with --priors.");
      }
    }
  }

  /** Prints the verdict, and writes it with a report. */
  public Outcome run(String name, List<Path> inputs, Context context) {
    RunRecord record =
        new RunRecord("calibrate", context.seed())
            .put("model", setup.file())
            .setting("simulations", simulations)
            .setting("sampler", settings.algorithm().label())
            .setting("chains", settings.chains())
            .setting("warmup", settings.warmup())
            .setting("draws", settings.draws());
    List<Path> all = Stream.concat(setup.file().inputs().stream(), inputs.stream()).toList();
    return Workbench.publish(
        name + "-calibrate", all, record, context, () -> brief(context.console()));
  }

  /** Runs the simulations, and judges their ranks. */
  public Briefing brief(Console console) {
    Calibration calibration;
    try (Progress progress = console.progress("Calibrating", simulations)) {
      calibration =
          new Calibration(
              setup.model(), this::fit, simulations, settings.seed(), settings.threads(), progress);
    }
    if (calibration.count() < FEWEST_SIMULATIONS / 2) {
      throw new InputException(
          setup.source(),
          "Only "
              + calibration.count()
              + " of "
              + simulations
              + " data sets simulated from the prior could be fitted.",
          "Narrow the priors to values that give usable data; 'fragilis prior check' shows what they imply.");
    }
    List<String> names = calibration.names();
    RankBand band = RankBand.of(calibration.count(), FALSE_ALARM / names.size());
    Listing table = new Listing("variable", "coverage_50", "coverage_90", "result");
    List<Integer> faulty = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      Calibration.Pattern pattern = calibration.pattern(k, band);
      table
          .text(names.get(k))
          .numbers(calibration.coverage(k, 0.5), calibration.coverage(k, 0.9))
          .text(pattern.label);
      if (pattern != Calibration.Pattern.UNIFORM) {
        faulty.add(k);
      }
    }
    List<Panel> panels =
        Stream.concat(faulty.stream(), IntStream.range(0, names.size()).boxed())
            .distinct()
            .limit(MOST_PANELS)
            .map(k -> panel(names.get(k), calibration.ranks(k), band))
            .toList();
    return judge(calibration, faulty.stream().map(names::get).toList())
        .table(
            "calibration",
            table,
            "The share of simulations whose central 50% and 90% intervals held the true value.")
        .data("ranks", ranks(calibration))
        .figure(
            Figure.grid(
                "calibration", "Ranks of the true values among their posterior draws", panels),
            "A calibrated model stays inside the band. A hump means that the posterior lies too high and a dip too low; a hump and then a dip, that it is too narrow.");
  }

  private Optional<double[][]> fit(Model model, long seed) {
    Sampling sampling;
    try {
      sampling =
          Sampling.of(setup.with(model), settings.withSeed(seed).withThreads(1), Console.SILENT);
    } catch (InputException unusable) {
      // Such data sets are counted, and too many of them fail the check.
      return Optional.empty();
    }
    return Optional.of(Values.of(model, sampling.draws(), seed));
  }

  private Briefing judge(Calibration calibration, List<String> faulty) {
    int unfitted = simulations - calibration.count() - calibration.unusable();
    Briefing briefing =
        new Briefing("Calibration of " + setup.source())
            .answer(
                calibration.count()
                    + " data sets were simulated from the prior, each with the design of the model's own data, and fitted."
                    + (unfitted == 0 ? "" : " The sampler refused another " + unfitted + "."));
    if (calibration.unusable() > 0) {
      briefing.answer(
          "Another "
              + calibration.unusable()
              + " are left out, as they held values that overflow or that round to the edge of their range. The prior may be wider than you mean.");
    }
    if (!faulty.isEmpty()) {
      return briefing.verdict(
          false,
          "Not calibrated: the ranks of "
              + Spelling.list(faulty)
              + " leave their band, as a correct model's do once in 100 times. Either the sampler misses part of these posteriors (try --target-acceptance 0.95, more --draws or narrower priors), or the density is not that of the simulated data.");
    }
    if (unfitted > MOST_REFUSED * simulations) {
      return briefing.verdict(
          false,
          "Undecided: the sampler refused too many of the data sets. Narrow the priors to values that give usable data.");
    }
    return briefing.verdict(
        true,
        "Calibrated: the ranks of every quantity stay inside their band. This checks the computation, not whether the model suits the real data.");
  }

  private static Listing ranks(Calibration calibration) {
    Listing table = new Listing(calibration.names());
    List<double[]> columns =
        IntStream.range(0, calibration.names().size()).mapToObj(calibration::ranks).toList();
    for (int row = 0; row < calibration.count(); row++) {
      for (double[] column : columns) {
        table.number(Math.floor(column[row] * (Calibration.RANKED_DRAWS + 1)));
      }
    }
    return table;
  }

  private static Panel panel(String name, double[] ranks, RankBand band) {
    double[] edges = RankBand.edges();
    return Panel.of(
            Axis.linear("Fractional rank"),
            Axis.linear("ECDF less uniform"),
            Mark.band(edges, lessUniform(band.lower()), lessUniform(band.upper()))
                .ink(Ink.GREY)
                .label("99% band, over all quantities"),
            Mark.line(edges, lessUniform(RankBand.ecdf(ranks))).label("Ranks"))
        .titled(name);
  }

  private static double[] lessUniform(double[] shares) {
    double[] edges = RankBand.edges();
    return IntStream.range(0, edges.length).mapToDouble(k -> shares[k] - edges[k]).toArray();
  }
}
