package dev.fragilis.internal.study.network;

import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.SiteHazard;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.io.hazard.HazardReader;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.RiskIntegral;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.risk.network.EventTree;
import dev.fragilis.internal.risk.network.Network;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.Study;
import dev.fragilis.internal.study.risk.Bands;
import dev.fragilis.internal.study.risk.Coverage;
import dev.fragilis.internal.study.risk.Inputs;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Outcome;
import dev.fragilis.internal.workflow.Posteriors;
import java.util.Arrays;
import java.util.List;

/** Repair loss and loss of function of routes in series and parallel, under one site's hazard. */
public final class EventTreeStudy implements Study {
  private static final int DRAWS = 200;

  /** By default the samples times the draws come to about this, within bounds. */
  private static final int SAMPLED_WORK = 4_000_000;

  private static final int FEWEST_SAMPLES = 20_000;
  private static final int MOST_SAMPLES = 400_000;

  /** The most random numbers to hold: one for each structure in each sampled earthquake. */
  private static final int MOST_NUMBERS = 100_000_000;

  @Override
  public List<String> keys() {
    return List.of(
        "hazard",
        "years",
        "classes",
        "structures",
        "columns",
        "routes",
        "at",
        "return_periods",
        "samples",
        "draws",
        Posteriors.ACCEPT_KEY);
  }

  @Override
  public Outcome run(YamlNode file, Context context, OutputFolder output, RunRecord record) {
    List<Double> periods =
        file.find("return_periods")
            .map(node -> node.list().stream().map(YamlNode::positive).toList())
            .orElse(List.of(475.0));
    Findings findings = new Findings(context);
    Inputs inputs =
        new Inputs(
            file,
            file.find("draws").map(node -> node.integer(2, 10_000)).orElse(DRAWS),
            context,
            findings);
    NetworkFile described = new NetworkFile(file, inputs, findings);
    Network network = described.network();
    Intensity intensity = described.intensity();
    SiteHazard site =
        HazardReader.read(file.get("hazard"), intensity, findings::note)
            .chosenBy(file.get("hazard"));
    boolean poisson =
        site.sources().stream().allMatch(source -> source.recurrence() instanceof Poisson);
    int years = poisson && !file.has("years") ? 1 : file.get("years").integer(1, 10_000);
    double[] levels = levels(file, site, intensity);
    warnOfCoverage(network, site, years, intensity, findings);

    int samples = samples(file, network);
    record.put("draws", network.draws()).put("samples", samples);
    EventTree tree;
    try (Progress progress = context.console().progress("Walking the tree", network.draws())) {
      tree =
          new EventTree(
              network,
              site,
              new EventTree.Settings(years, periods, samples, context.seed(), context.threads()),
              progress);
    }
    var losses = new NetworkLosses(network, tree, intensity, levels, periods);
    losses.write(output);
    losses.tell(findings, samples);
    findings.report("Losses of the network", output, page -> NetworkPlots.addTo(page, losses));
    return Outcome.DONE;
  }

  private static int samples(YamlNode file, Network network) {
    int most = Math.max(1000, MOST_NUMBERS / network.structures().size());
    int usual =
        Math.min(
            most, Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, SAMPLED_WORK / network.draws())));
    return file.find("samples")
        .map(node -> node.integer(1000, Math.min(most, 5_000_000)))
        .orElse(EventTree.isSmall(network) ? 0 : usual);
  }

  /** Returns the intensities to tabulate, in the first class's unit. */
  private static double[] levels(YamlNode file, SiteHazard site, Intensity intensity) {
    if (file.has("at")) {
      double[] levels = Arrays.stream(file.get("at").numbers()).sorted().distinct().toArray();
      if (levels.length == 0 || levels[0] < 0) {
        throw file.get("at")
            .refuse(
                "These are not intensities.",
                "List levels of 0 or more, in " + intensity.unit() + ".");
      }
      return levels;
    }
    double[] range = Coverage.range(site);
    return Arrays.stream(Bands.logSpaced(Math.max(range[0], range[1] / 100), range[1], 41))
        .map(level -> Decimals.parse(Decimals.significant(level / intensity.toSi(), 3)))
        .distinct()
        .toArray();
  }

  private static void warnOfCoverage(
      Network network, SiteHazard site, int years, Intensity intensity, Findings findings) {
    SiteRisk risk = new SiteRisk(site, years, RiskIntegral.Rule.EXACT);
    for (Network.Kind kind : network.kinds()) {
      double[] losses = kind.losses().stream().skip(1).mapToDouble(Double::doubleValue).toArray();
      List<DamageCurve> curves =
          kind.fragility().stream().map(draw -> draw.meanLoss(losses)).toList();
      Coverage.warnings(site, risk, curves, "the class " + Spelling.quote(kind.name()), intensity)
          .forEach(findings::warn);
    }
  }
}
