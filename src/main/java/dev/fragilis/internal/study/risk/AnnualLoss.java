package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.DamageFunction;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.LossModel;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Percent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A damage function under a site's hazard: expected annual loss, and the loss-exceedance curve. */
final class AnnualLoss {
  private static final double[] RATIOS = {
    0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99
  };

  /** A beta tail at every node of every ratio is dear, so the curve takes this many draws. */
  private static final int CURVE_DRAWS = 250;

  private final DamageFunction function;
  private final double value;
  private final Exposure exposure;
  private final List<DamageCurve> means;
  private final List<Exposure.Risk> exceeding = new ArrayList<>();

  AnnualLoss(DamageFunction function, double value, Exposure exposure) {
    this.function = function;
    this.value = value;
    this.exposure = exposure;
    means = function.draws().stream().map(LossModel::mean).toList();
    for (double ratio : RATIOS) {
      exceeding.add(
          exposure.of(
              Bands.thinned(function.draws(), CURVE_DRAWS).stream()
                  .map(draw -> draw.exceeding(ratio))
                  .toList()));
    }
  }

  /** Prints the result and writes its tables. */
  void tell(Findings findings, OutputFolder output) {
    Estimate ratio = exposure.of(means).rate();
    var loss = new Estimate(value * ratio.mean(), value * ratio.q5(), value * ratio.q95());
    try (CsvWriter csv =
        CsvWriter.create(output.file("annual_loss.csv"), "figure", "mean", "q5", "q95")) {
      csv.text("loss_ratio").numbers(ratio.mean(), ratio.q5(), ratio.q95()).endRow();
      csv.text("loss").numbers(loss.mean(), loss.q5(), loss.q95()).endRow();
    }
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("loss_curve.csv"),
            "loss_ratio",
            "loss",
            "annual_rate",
            "probability",
            "q5",
            "q95")) {
      for (int i = 0; i < RATIOS.length; i++) {
        Estimate probability = exceeding.get(i).probability();
        csv.numbers(
                RATIOS[i],
                RATIOS[i] * value,
                exceeding.get(i).rate().mean(),
                probability.mean(),
                probability.q5(),
                probability.q95())
            .endRow();
      }
    }
    Coverage.warnings(
            exposure.site(), exposure.integrals(), means, "the loss", function.intensity())
        .forEach(findings::warn);
    findings.answer(
        value == 1
            ? "The expected annual loss is "
                + Findings.withInterval(ratio, Percent::of)
                + " of the structure's value."
            : "The expected annual loss is "
                + Findings.withInterval(loss, Findings::rounded)
                + ", or "
                + Percent.of(ratio.mean())
                + " of the value.");
  }

  void plot(Page page) {
    double[] levels =
        Bands.logSpaced(
            Coverage.range(exposure.site())[0], Coverage.range(exposure.site())[1], 100);
    double[] x = Arrays.stream(levels).map(level -> level / function.intensity().toSi()).toArray();
    List<DamageCurve> draws = Bands.thinned(means, CURVE_DRAWS);
    List<Estimate> band =
        Arrays.stream(levels)
            .mapToObj(level -> Estimate.of(Bands.part(draws, curve -> curve.at(level))))
            .toList();
    page.figure(
        Figure.grid(
            "loss",
            "Loss",
            List.of(
                Panel.of(
                    Axis.log(function.intensity().label()),
                    Axis.probability("Mean loss ratio"),
                    Bands.of(x, band, "", Ink.BLUE)),
                Panel.of(
                    Axis.log("Loss ratio"),
                    Axis.linear("Probability within " + exposure.span()).from(0),
                    Bands.of(
                        RATIOS,
                        exceeding.stream().map(Exposure.Risk::probability).toList(),
                        "",
                        Ink.BLUE)))),
        "The damage function, and the probability that some earthquake's loss exceeds each ratio. Bands are 90% intervals.");
  }
}
