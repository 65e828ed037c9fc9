package dev.fragilis.internal.study.network;

import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.study.risk.Bands;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of an event-tree study. */
final class NetworkPlots {
  private static final int SHOWN = 20;

  private NetworkPlots() {}

  static void addTo(Page page, NetworkLosses losses) {
    List<Mark> marks = new ArrayList<>();
    List<Ink> inks = List.of(Ink.BLUE, Ink.ORANGE, Ink.BLACK);
    for (int i = 0; i < inks.size(); i++) {
      NetworkLosses.Kind kind = NetworkLosses.KINDS.get(i);
      marks.addAll(Bands.of(losses.levels, losses.against(kind), kind.name(), inks.get(i)));
    }
    page.figure(
        Figure.of(
            "by-intensity",
            "Loss against intensity",
            Panel.of(
                Axis.linear(losses.intensity.label()),
                Axis.linear("Expected loss").from(0),
                marks)),
        "Repair loss, loss of function and their total in one earthquake. Bands are 90% intervals.");
    page.figure(exceedance(losses), "How often one earthquake's total loss exceeds each amount.");
    page.figure(
        shares(losses), "A closure is put down to the structures whose repair sets its length.");
  }

  private static Figure exceedance(NetworkLosses losses) {
    double[] grid = losses.tree.losses();
    double rarest = losses.tree.exceedance(0).estimate().mean() * 1e-5;
    int[] points =
        IntStream.range(1, grid.length)
            .filter(i -> losses.tree.exceedance(i).estimate().q5() > rarest)
            .toArray();
    List<Mark> marks =
        new ArrayList<>(
            Bands.of(
                Arrays.stream(points).mapToDouble(i -> grid[i]).toArray(),
                Arrays.stream(points).mapToObj(i -> losses.tree.exceedance(i).estimate()).toList(),
                "",
                Ink.BLUE));
    for (int i = 0; i < losses.periods.size(); i++) {
      marks.add(
          Mark.horizontal(1 / losses.periods.get(i))
              .dashed()
              .ink(Ink.series(i + 1))
              .label(Decimals.brief(losses.periods.get(i)) + " years"));
    }
    return Figure.of(
        "loss-curve",
        "Loss exceedance",
        Panel.of(Axis.log("Loss"), Axis.log("Annual rate of exceedance"), marks));
  }

  private static Figure shares(NetworkLosses losses) {
    List<NetworkLosses.Share> shown = losses.shares.stream().limit(SHOWN).toList();
    List<Mark> bars =
        Mark.stackedBars(
            Mark.positions(shown.size()),
            List.of("repair", "function"),
            List.of(
                Bands.part(shown, share -> share.repair().mean()),
                Bands.part(shown, NetworkLosses.Share::function)));
    return Figure.of(
        "shares",
        "The structures with the largest shares",
        Panel.of(
            Axis.linear("Expected annual loss").from(0),
            Axis.categories("", shown.stream().map(share -> share.structure().name()).toList()),
            bars.stream().map(Mark::transposed).toList()));
  }
}
