package dev.fragilis.internal.study.network;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.network.Consequences;
import dev.fragilis.internal.risk.network.EventTree;
import dev.fragilis.internal.risk.network.Network;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.study.risk.Bands;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.units.Intensity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figures of an event-tree study, as tables and in words. */
final class NetworkLosses {
  /** The kinds of loss, by the names that the tables give them. */
  static final List<Kind> KINDS =
      List.of(
          new Kind("repair", Consequences.Expected::repair),
          new Kind("function", Consequences.Expected::function),
          new Kind("total", Consequences.Expected::total));

  final Network network;
  final EventTree tree;
  final Intensity intensity;
  final double[] levels;
  final List<Double> periods;
  final List<Share> shares = new ArrayList<>();
  private final List<List<Consequences.Expected>> byLevel = new ArrayList<>();

  record Kind(String name, ToDoubleFunction<Consequences.Expected> part) {}

  /** A structure's part of the expected annual loss. */
  record Share(Network.Structure structure, Estimate repair, double function) {
    double total() {
      return repair.mean() + function;
    }
  }

  NetworkLosses(
      Network network, EventTree tree, Intensity intensity, double[] levels, List<Double> periods) {
    this.network = network;
    this.tree = tree;
    this.intensity = intensity;
    this.levels = levels;
    this.periods = periods;
    Consequences consequences = new Consequences(network);
    for (double level : levels) {
      byLevel.add(
          IntStream.range(0, network.draws())
              .mapToObj(draw -> consequences.expected(draw, level * intensity.toSi()))
              .toList());
    }
    double[] function = tree.functionLosses();
    IntStream.range(0, function.length)
        .mapToObj(
            i ->
                new Share(
                    network.structures().get(i),
                    tree.annual(annual -> annual.repairs()[i]),
                    function[i]))
        .sorted(Comparator.comparingDouble(share -> -share.total()))
        .forEachOrdered(shares::add);
  }

  /** Returns a kind of loss at each level. */
  List<Estimate> against(Kind kind) {
    return byLevel.stream().map(draws -> Estimate.of(Bands.part(draws, kind.part()))).toList();
  }

  void write(OutputFolder output) {
    try (CsvWriter csv =
        CsvWriter.create(output.file("by_intensity.csv"), "kind", "im", "mean", "q5", "q95")) {
      for (Kind kind : KINDS) {
        List<Estimate> losses = against(kind);
        for (int i = 0; i < levels.length; i++) {
          cells(csv.text(kind.name()).number(levels[i]), losses.get(i)).endRow();
        }
      }
    }
    try (CsvWriter csv =
        CsvWriter.create(output.file("annual_loss.csv"), "figure", "mean", "q5", "q95")) {
      KINDS.forEach(kind -> cells(csv.text(kind.name()), tree.annual(kind.part())).endRow());
    }
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("loss_curve.csv"), "loss", "annual_rate", "q5", "q95", "sampling_se")) {
      double[] losses = tree.losses();
      for (int i = 0; i < losses.length; i++) {
        cells(csv.number(losses[i]), tree.exceedance(i).estimate())
            .number(tree.exceedance(i).samplingError())
            .endRow();
      }
    }
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("return_periods.csv"),
            "return_period",
            "loss",
            "q5",
            "q95",
            "sampling_se")) {
      for (int i = 0; i < periods.size(); i++) {
        cells(csv.number(periods.get(i)), tree.lossAtReturnPeriod(i).estimate())
            .number(tree.lossAtReturnPeriod(i).samplingError())
            .endRow();
      }
    }
    writeParts(output);
  }

  private void writeParts(OutputFolder output) {
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("shares.csv"),
            "structure",
            "section",
            "repair",
            "repair_q5",
            "repair_q95",
            "function",
            "share")) {
      double total = tree.annual(Consequences.Expected::total).mean();
      for (Share share : shares) {
        csv.text(share.structure().name())
            .text(network.sections().get(share.structure().section()));
        cells(csv, share.repair()).numbers(share.function(), share.total() / total).endRow();
      }
    }
    try (CsvWriter csv =
        CsvWriter.create(
            output.file("routes.csv"),
            "route",
            "closures_a_year",
            "days_a_year",
            "q5",
            "q95",
            "function")) {
      for (int r = 0; r < network.routes().size(); r++) {
        Network.Route route = network.routes().get(r);
        cells(csv.text(route.name()).number(closures(r)), days(r))
            .number(route.dailyCost() * days(r).mean())
            .endRow();
      }
    }
  }

  private double closures(int route) {
    return tree.annual(annual -> annual.closed()[route]).mean();
  }

  private Estimate days(int route) {
    return tree.annual(annual -> annual.daysClosed()[route]);
  }

  private static CsvWriter cells(CsvWriter csv, Estimate estimate) {
    return csv.numbers(estimate.mean(), estimate.q5(), estimate.q95());
  }

  void tell(Findings findings, int samples) {
    boolean uncertain = network.draws() > 1;
    Estimate total = tree.annual(Consequences.Expected::total);
    String answer =
        "The expected annual loss is " + Findings.withInterval(total, Findings::rounded) + ".";
    if (total.mean() > 0) {
      answer +=
          " Loss of function is "
              + Percent.whole(tree.annual(Consequences.Expected::function).mean() / total.mean())
              + " of it. "
              + shares.get(0).structure().name()
              + " has the largest share, "
              + Percent.whole(shares.get(0).total() / total.mean())
              + ".";
    }
    findings.answer(answer);
    List<List<String>> rows = new ArrayList<>();
    KINDS.forEach(
        kind ->
            rows.add(
                Findings.row(
                    List.of(kind.name() + ", a year"),
                    tree.annual(kind.part()),
                    uncertain,
                    Findings::rounded)));
    for (int i = 0; i < periods.size(); i++) {
      EventTree.Figure loss = tree.lossAtReturnPeriod(i);
      String name = Decimals.brief(periods.get(i)) + "-year loss";
      findings.answer(
          "The "
              + name
              + " is "
              + Findings.withInterval(loss.estimate(), Findings::rounded)
              + (samples == 0
                  ? "."
                  : ", with a sampling error of "
                      + Decimals.significant(loss.samplingError(), 2)
                      + "."));
      rows.add(Findings.row(List.of(name), loss.estimate(), uncertain, Findings::rounded));
    }
    findings.table(
        samples == 0
            ? "Losses, from all " + Decimals.fixed(network.outcomes(), 0) + " outcomes"
            : "Losses: the annual ones are exact, and the rest from about "
                + samples
                + " sampled earthquakes",
        Findings.header(uncertain, "loss", "mean"),
        rows);
    findings.table(
        "Closures",
        Findings.header(uncertain, "route", "closures a year", "days a year"),
        IntStream.range(0, network.routes().size())
            .mapToObj(
                r ->
                    Findings.row(
                        List.of(network.routes().get(r).name(), Findings.rounded(closures(r))),
                        days(r),
                        uncertain,
                        Findings::rounded))
            .toList());
  }
}
