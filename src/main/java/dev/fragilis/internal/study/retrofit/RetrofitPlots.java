package dev.fragilis.internal.study.retrofit;

import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.Symbol;
import dev.fragilis.internal.risk.Estimate;
import dev.fragilis.internal.risk.retrofit.Deterioration;
import dev.fragilis.internal.risk.retrofit.Schedule;
import dev.fragilis.internal.study.risk.Bands;
import dev.fragilis.internal.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The plots of a retrofit study, of the bridges that come first. */
final class RetrofitPlots {
  private static final int COLOURED = 6;
  private static final int OLDEST_PLOTTED = 100;

  private final Priorities found;
  private final List<Integer> shown;

  /** The position of each bridge on an axis of names. */
  private final double[] rows;

  RetrofitPlots(Priorities found) {
    this.found = found;
    shown = found.order().leading(RetrofitSummary.SHOWN);
    rows = Mark.positions(shown.size());
  }

  void addTo(Page page, Deterioration deterioration) {
    page.figure(
        priority(),
        "DLCC is the life-cycle cost without the retrofit, less that with it. Bars are 90% intervals.");
    page.figure(byYear(), "A later retrofit has fewer years left in which to avoid losses.");
    page.figure(
        schedules(),
        "The optimal schedule takes first the bridges that lose most by waiting. A bridge with no mark is left alone.");
    page.figure(
        orders(), "Places by the DLCC of year 1. Lines that cross are bridges that change places.");
    if (found.order().deterioration()) {
      page.figure(
          capacity(deterioration),
          "The mean factor on the medians, with its 90% interval where the chain is a posterior.");
    }
  }

  private Axis names() {
    return Axis.categories("", shown.stream().map(found::name).toList());
  }

  private Figure priority() {
    List<Estimate> dlcc = shown.stream().map(bridge -> found.in(1, bridge).dlcc()).toList();
    Panel gain =
        Panel.of(
            Axis.linear("DLCC of a retrofit in year 1"),
            names(),
            Mark.vertical(0).ink(Ink.GREY),
            Mark.points(Bands.part(dlcc, Estimate::mean), rows));
    if (!found.uncertain()) {
      return Figure.of("priority", "Priority", gain);
    }
    return Figure.grid(
            "priority",
            "Priority",
            List.of(
                gain.with(
                    Mark.errorBars(
                            rows, Bands.part(dlcc, Estimate::q5), Bands.part(dlcc, Estimate::q95))
                        .transposed()),
                Panel.of(
                    Axis.probability("Probability"),
                    names(),
                    Mark.bars(
                            rows,
                            Bands.part(shown, bridge -> found.standings().get(bridge).first()))
                        .transposed()
                        .ink(Ink.ORANGE)
                        .label("Comes first"),
                    Mark.points(Bands.part(shown, bridge -> found.in(1, bridge).paysOff()), rows)
                        .ink(Ink.GREEN)
                        .label("Pays off"))))
        .withAspect(1.1);
  }

  private Figure byYear() {
    double[] years =
        IntStream.rangeClosed(1, found.appraisals().get(0).years().size())
            .asDoubleStream()
            .toArray();
    List<Mark> marks = new ArrayList<>(List.of(Mark.horizontal(0).ink(Ink.GREY)));
    for (int i = 0; i < shown.size(); i++) {
      marks.add(
          styled(
              Mark.line(
                  years,
                  Bands.part(
                      found.appraisals().get(shown.get(i)).years(), year -> year.dlcc().mean())),
              i));
    }
    return Figure.of(
        "dlcc",
        "DLCC by the year of the retrofit",
        Panel.of(Axis.integer("Year"), Axis.linear("Expected DLCC"), marks));
  }

  private Figure schedules() {
    return Figure.of(
        "schedule",
        "Schedules",
        Panel.of(
            Axis.integer("Year").from(0),
            names(),
            Mark.points(years(found.yearly().schedule()), rows)
                .symbol(Symbol.RING)
                .size(13)
                .ink(Ink.ORANGE)
                .label("Yearly rule"),
            Mark.points(years(found.optimal().schedule()), rows)
                .label(found.optimum().proved() ? "Optimal" : "Best found")));
  }

  private double[] years(Schedule schedule) {
    return Bands.part(
        shown, bridge -> schedule.includes(bridge) ? schedule.year(bridge) : Double.NaN);
  }

  private Figure orders() {
    List<Order> orders = found.byMultiplier();
    List<Panel> panels = new ArrayList<>();
    panels.add(
        places(
            "Social multiplier",
            orders.stream().map(order -> Decimals.brief(order.socialMultiplier())).toList(),
            orders));
    if (found.order().deterioration()) {
      panels.add(
          places("Deterioration", List.of("off", "on"), List.of(found.asBuilt(), found.order())));
    }
    return Figure.grid("order", "How the order moves", panels)
        .withAspect(panels.size() == 1 ? 0.6 : 1.1);
  }

  private Panel places(String label, List<String> cases, List<Order> orders) {
    int count = shown.size();
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int bridge = shown.get(i);
      marks.add(
          styled(
              Mark.line(
                  Mark.positions(orders.size()),
                  Bands.part(orders, order -> order.ranks().get(bridge) - 1)),
              i));
    }
    List<String> places = IntStream.range(0, count).mapToObj(i -> String.valueOf(i + 1)).toList();
    return Panel.of(Axis.categories(label, cases), Axis.categories("Place", places), marks);
  }

  private Mark styled(Mark line, int place) {
    if (place >= 2 * COLOURED) {
      return line.ink(Ink.GREY).size(1);
    }
    Mark named = line.ink(Ink.series(place % COLOURED)).label(found.name(shown.get(place)));
    return place < COLOURED ? named : named.dashed();
  }

  private static Figure capacity(Deterioration deterioration) {
    List<Double> factors = deterioration.capacity();
    List<double[][]> shares =
        Bands.thinned(deterioration.chains(), 200).stream()
            .map(chain -> chain.byAge(OLDEST_PLOTTED))
            .toList();
    List<Estimate> band =
        IntStream.rangeClosed(0, OLDEST_PLOTTED)
            .mapToObj(
                age ->
                    Estimate.of(
                        Bands.part(
                            shares,
                            draw ->
                                IntStream.range(0, factors.size())
                                    .mapToDouble(k -> draw[age][k] * factors.get(k))
                                    .sum())))
            .toList();
    return Figure.of(
        "deterioration",
        "Deterioration",
        Panel.of(
            Axis.integer("Age (years)"),
            Axis.linear("Capacity"),
            Bands.of(Mark.positions(OLDEST_PLOTTED + 1), band, "", Ink.BLUE)));
  }
}
