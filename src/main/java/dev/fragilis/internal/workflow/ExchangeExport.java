package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.exchange.NrmlWriter;
import dev.fragilis.internal.io.exchange.PelicunWriter;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.LognormalCurve;
import dev.fragilis.internal.risk.LossSpread;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a run's predictive curves in the formats of OpenQuake and pelicun. */
final class ExchangeExport {
  private static final String PREDICTIVE =
      "the posterior-predictive curve, whose dispersion includes the uncertainty of the median";
  private static final int LOSS_POINTS = 60;

  /** A beta distribution's spread must stay below its bound, also once a reader has rounded it. */
  private static final double NEAREST_TO_BOUND = 0.999;

  private final Run run;
  private final String place;
  private final Map<String, RunCurves> byId = new LinkedHashMap<>();
  private final Intensity intensity;

  private ExchangeExport(Path folder, Context context) {
    run = RunFolder.open(folder);
    place = folder.toString();
    if (!List.of(RunCurves.FRAGILITY, RunCurves.DAMAGE_FUNCTION).contains(run.setup().family())) {
      throw new InputException(
          place,
          "This is a " + run.setup().family() + " model.",
          "Export a fragility or a damage function.");
    }
    intensity =
        run.setup()
            .intensity()
            .orElseThrow(
                () ->
                    new InputException(
                        place,
                        "The run does not say what its intensity is.",
                        "Add 'intensity: {measure: pga, unit: g}', or the like, and fit it again."));
    if (!run.passed()) {
      context.console().warn("The run failed its checks, so the exported curves may be wrong.");
    }
    for (String group : RunCurves.groups(run)) {
      byId.put(
          group.isEmpty() || group.equals(Curve.NEW_GROUP) ? run.name() : run.name() + "." + group,
          new RunCurves(run, intensity, group));
    }
  }

  static String nrml(Path folder, OutputFolder output, Context context) {
    var export = new ExchangeExport(folder, context);
    List<String> said = new ArrayList<>();
    if (!export.first().isDamageFunction()) {
      List<String> states = export.first().states();
      output.write(
          "fragility.xml",
          NrmlWriter.fragility(
              export.predictive(),
              states,
              export.intensity,
              export.run.name() + ": each state has " + PREDICTIVE + ".",
              export.place));
      said.add(
          "fragility.xml gives each state ("
              + Spelling.list(NrmlWriter.identifiers(states))
              + ") "
              + PREDICTIVE
              + ".");
    }
    if (export.first().damageFunction().isPresent()) {
      Map<String, List<NrmlWriter.LossPoint>> tables = new LinkedHashMap<>();
      export.byId.forEach(
          (id, curves) -> tables.put(id, export.lossPoints(curves.damageFunction().orElseThrow())));
      String spread =
          "the posterior-predictive mean and spread of the loss, which include the uncertainty of the fit";
      output.write(
          "vulnerability.xml",
          NrmlWriter.vulnerability(
              tables, export.intensity, export.run.name() + ": " + spread + ".", export.place));
      said.add("vulnerability.xml gives " + spread + ".");
    }
    return SummaryTable.wrap("", String.join(" ", said));
  }

  static String pelicun(Path folder, OutputFolder output, Context context) {
    var export = new ExchangeExport(folder, context);
    if (export.first().isDamageFunction()) {
      throw new InputException(
          export.place,
          "The ranks of a damage function do not have lognormal curves.",
          "Export it with --format nrml, as a vulnerability function.");
    }
    PelicunWriter.write(
        output.file("fragility.csv"), export.predictive(), export.intensity, export.place);
    return SummaryTable.wrap(
        "",
        "fragility.csv gives each state ("
            + Spelling.list(export.first().states())
            + ", from LS1 on) "
            + PREDICTIVE
            + ".");
  }

  private RunCurves first() {
    return byId.values().iterator().next();
  }

  private Map<String, List<LognormalCurve>> predictive() {
    Map<String, List<LognormalCurve>> functions = new LinkedHashMap<>();
    byId.forEach(
        (id, curves) ->
            functions.put(
                id,
                curves.states().stream()
                    .map(curves::lognormals)
                    .map(LognormalCurve::predictive)
                    .toList()));
    return functions;
  }

  /** Tabulates a damage function at even steps over the data, and on until its mean levels off. */
  private List<NrmlWriter.LossPoint> lossPoints(DamageFunction function) {
    double[] extent = run.setup().curves().orElseThrow().extent();
    double step =
        Decimals.parse(Decimals.significant(extent[extent.length - 1] / LOSS_POINTS, 1))
            * intensity.toSi();
    List<NrmlWriter.LossPoint> points = new ArrayList<>();
    for (int i = 1; i <= LOSS_POINTS; i++) {
      points.add(lossPoint(function, i * step));
    }
    for (int i = 1;
        i <= LOSS_POINTS
            && Math.abs(lossPoint(function, 2 * last(points).level()).mean() - last(points).mean())
                > 1e-3;
        i++) {
      points.add(lossPoint(function, last(points).level() + Math.ceil(i / 4.0) * step));
    }
    return points;
  }

  private static NrmlWriter.LossPoint last(List<NrmlWriter.LossPoint> points) {
    return points.get(points.size() - 1);
  }

  private static NrmlWriter.LossPoint lossPoint(DamageFunction function, double level) {
    double[] means = function.draws().stream().mapToDouble(draw -> draw.mean().at(level)).toArray();
    double mean = Math.min(1, Statistics.mean(means));
    double within =
        Statistics.mean(
            function.draws().stream().mapToDouble(draw -> draw.variance(level)).toArray());
    double between =
        Statistics.mean(Arrays.stream(means).map(one -> (one - mean) * (one - mean)).toArray());
    double cov =
        mean == 0
            ? 0
            : Math.min(
                Math.sqrt(within + between) / mean, NEAREST_TO_BOUND * LossSpread.widestBeta(mean));
    return new NrmlWriter.LossPoint(level, mean, cov);
  }
}
