package dev.fragilis.internal.study.risk;

import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.risk.DamageCurve;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.Fragility;
import dev.fragilis.internal.risk.SiteRisk;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often each damage state is reached at a site. */
final class StateRisks {
  private static final int PLOTTED_DRAWS = 400;
  private static final int MOST_YEARS_LISTED = 200;

  private final Fragility fragility;
  private final Exposure exposure;
  private final List<String> states;
  private final List<Exposure.Risk> risks;

  StateRisks(Fragility fragility, Exposure exposure) {
    this.fragility = fragility;
    this.exposure = exposure;
    states = fragility.states();
    risks =
        IntStream.range(0, states.size())
            .mapToObj(state -> exposure.of(fragility.curves(state)))
            .toList();
  }

  /** Prints the result and writes its tables. */
  void tell(Findings findings, OutputFolder output) {
    boolean uncertain = fragility.draws().size() > 1;
    List<List<String>> rows = new ArrayList<>();
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("risk.csv"),
            "state",
            "annual_rate",
            "probability",
            "q5",
            "q95",
            "rate_q5",
            "rate_q95")) {
      for (int state = 0; state < states.size(); state++) {
        Estimate rate = risks.get(state).rate();
        Estimate probability = risks.get(state).probability();
        csv.text(states.get(state))
            .numbers(
                rate.mean(),
                probability.mean(),
                probability.q5(),
                probability.q95(),
                rate.q5(),
                rate.q95())
            .endRow();
        String period = rate.mean() > 0 ? Findings.rounded(1 / rate.mean()) : "never";
        rows.add(
            Findings.row(
                List.of(states.get(state), Findings.rounded(rate.mean()), period),
                probability,
                uncertain,
                Percent::of));
        Coverage.warnings(
                exposure.site(),
                exposure.integrals(),
                fragility.curves(state),
                Spelling.quote(states.get(state)),
                fragility.intensity())
            .forEach(findings::warn);
      }
    }
    int worst = states.size() - 1;
    findings.answer(
        "The probability of reaching "
            + Spelling.quote(states.get(worst))
            + " within "
            + exposure.span()
            + " is "
            + Findings.withInterval(risks.get(worst).probability(), Percent::of)
            + ".");
    findings.table(
        "Reaching each state, or a worse one",
        Findings.header(
            uncertain, "state", "annual rate", "return period", "in " + exposure.span()),
        rows);
    if (exposure.site().sources().size() > 1) {
      tellSources(findings, output);
    }
    if (exposure.isTimeDependent()) {
      writeYears(output);
    }
  }

  private void tellSources(Findings findings, OutputFolder output) {
    List<HazardSource> sources = exposure.site().sources();
    List<List<String>> rows = new ArrayList<>();
    try (CsvWriter csv =
        CsvWriter.create(output.file("by_source.csv"), "source", "state", "annual_rate", "share")) {
      for (int source = 0; source < sources.size(); source++) {
        HazardSource own = sources.get(source);
        boolean renewal = own.recurrence() instanceof BrownianPassageTime;
        List<String> row =
            new ArrayList<>(
                List.of(
                    own.name(),
                    renewal ? Percent.of(own.recurrence().probability(exposure.years())) : ""));
        for (int state = 0; state < states.size(); state++) {
          double rate = risks.get(state).bySource().get(source);
          double share = rate == 0 ? 0 : rate / risks.get(state).rate().mean();
          csv.text(own.name()).text(states.get(state)).numbers(rate, share).endRow();
          row.add(Percent.whole(share));
        }
        rows.add(row);
      }
    }
    findings.table(
        "Each source's share of the rates",
        Stream.concat(Stream.of("source", "ruptures in " + exposure.span()), states.stream())
            .toList(),
        rows);
  }

  private void writeYears(OutputFolder output) {
    double[][] rates = ratesByYear();
    try (CsvWriter csv =
        CsvWriter.create(output.file("by_year.csv"), "state", "year", "annual_rate")) {
      for (int state = 0; state < states.size(); state++) {
        for (int year = 0; year < rates[state].length; year++) {
          csv.text(states.get(state)).numbers(year + 1, rates[state][year]).endRow();
        }
      }
    }
  }

  private double[][] ratesByYear() {
    double[][] rates =
        new double[states.size()][(int) Math.min(MOST_YEARS_LISTED, Math.ceil(exposure.years()))];
    SiteRisk average = exposure.integrals();
    List<HazardSource> sources = exposure.site().sources();
    for (int source = 0; source < sources.size(); source++) {
      for (int year = 0; average.eventRate(source) > 0 && year < rates[0].length; year++) {
        double relative =
            sources.get(source).recurrence().eventsInYear(year + 1) / average.eventRate(source);
        for (int state = 0; state < states.size(); state++) {
          rates[state][year] += relative * risks.get(state).bySource().get(source);
        }
      }
    }
    return rates;
  }

  void plot(Page page) {
    Intensity intensity = fragility.intensity();
    double[] range = Coverage.range(exposure.site());
    double[] levels = Bands.logSpaced(range[0], range[1], 100);
    double[] x = Arrays.stream(levels).map(level -> level / intensity.toSi()).toArray();
    List<Mark> curves = new ArrayList<>();
    List<Mark> shares = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      List<DamageCurve> draws = Bands.thinned(fragility.curves(state), PLOTTED_DRAWS);
      List<Estimate> band =
          Arrays.stream(levels)
              .mapToObj(level -> Estimate.of(Bands.part(draws, curve -> curve.at(level))))
              .toList();
      curves.addAll(Bands.of(x, band, states.get(state), Ink.series(state)));
      shares.add(
          Mark.line(x, accumulated(levels, Bands.part(band, Estimate::mean)))
              .label(states.get(state))
              .ink(Ink.series(state)));
    }
    page.figure(
        Figure.grid(
            "fragility",
            "Fragility, and the shaking that makes the risk",
            List.of(
                Panel.of(
                    Axis.log(intensity.label()),
                    Axis.probability("Probability of reaching the state"),
                    curves),
                Panel.of(
                    Axis.log(intensity.label()),
                    Axis.probability("Share of the rate from weaker shaking"),
                    shares))),
        "Bands are 90% intervals. The risk comes from the levels at which a curve on the right is steep.");
    if (exposure.isTimeDependent()) {
      double[][] rates = ratesByYear();
      double[] years = IntStream.rangeClosed(1, rates[0].length).asDoubleStream().toArray();
      List<Mark> lines =
          IntStream.range(0, states.size())
              .mapToObj(s -> Mark.line(years, rates[s]).label(states.get(s)).ink(Ink.series(s)))
              .toList();
      page.figure(
          Figure.of(
              "by-year",
              "Risk by year",
              Panel.of(Axis.integer("Year"), Axis.linear("Annual rate").from(0), lines)),
          "Seen from today: a renewal source's rate falls again as it becomes likely to have ruptured.");
    }
  }

  /** The share of the rate that comes from below each level, by the trapezoid rule: for a plot. */
  private double[] accumulated(double[] levels, double[] probabilities) {
    double[] exceeded = Arrays.stream(levels).map(exposure.integrals()::rateAt).toArray();
    int last = levels.length - 1;
    double[] sums = new double[levels.length];
    for (int i = 1; i <= last; i++) {
      sums[i] =
          sums[i - 1]
              + (probabilities[i - 1] + probabilities[i]) / 2 * (exceeded[i - 1] - exceeded[i]);
    }
    double total = sums[last] + probabilities[last] * exceeded[last];
    return Arrays.stream(sums).map(sum -> sum / total).toArray();
  }
}
