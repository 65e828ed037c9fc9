package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a site's hazard, source by source. */
final class HazardPlot {
  private static final double RAREST = 1e-8;

  private HazardPlot() {}

  static Figure of(Exposure exposure, Intensity intensity) {
    SiteRisk risk = exposure.integrals();
    List<HazardSource> sources = exposure.site().sources();
    double[] range = Coverage.range(exposure.site());
    double[] levels = Bands.logSpaced(range[0], range[1] * (1 - 1e-12), 200);
    double[] x = Arrays.stream(levels).map(level -> level / intensity.toSi()).toArray();
    double[] total = new double[levels.length];
    List<Mark> marks = new ArrayList<>();
    for (int s = 0; s < sources.size(); s++) {
      double events = risk.eventRate(s);
      double[] rates =
          Arrays.stream(levels)
              .map(sources.get(s).perEvent()::rateAt)
              .map(rate -> events * rate)
              .toArray();
      Arrays.setAll(total, i -> total[i] + rates[i]);
      if (sources.size() > 1) {
        marks.add(
            Mark.line(x, visible(rates))
                .label(sources.get(s).name())
                .ink(Ink.series(s % 6))
                .dashed());
      }
    }
    marks.add(
        Mark.line(x, visible(total)).label(sources.size() > 1 ? "All sources" : "").ink(Ink.BLACK));
    return Figure.of(
        "hazard",
        "Hazard",
        Panel.of(Axis.log(intensity.label()), Axis.log("Annual rate of exceedance"), marks));
  }

  private static double[] visible(double[] rates) {
    return Arrays.stream(rates).map(rate -> rate < RAREST ? Double.NaN : rate).toArray();
  }
}
