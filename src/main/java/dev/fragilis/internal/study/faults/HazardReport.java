package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.site.ActiveFault;
import dev.fragilis.internal.hazard.site.FaultHazard.Source;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.motion.fault.Fault;
import dev.fragilis.internal.motion.fault.FaultPlane;
import dev.fragilis.internal.motion.fault.Place;
import dev.fragilis.internal.motion.fault.Segment;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.study.Findings;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Percent;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The words and plots of the hazard study. */
record HazardReport(Region region, PgaLevels levels, List<HazardSite> sites) {
  private static final int MOST_PLOTTED = 6;
  private static final int DESIGN_PERIOD = 475;
  private static final double[] RETURN_PERIODS = {100, DESIGN_PERIOD, 2475};

  /** A source's curve is drawn down to this share of the site's rate at the highest level. */
  private static final double PLOTTED_DEPTH = 0.1;

  void tell(Findings findings, OutputFolder output) {
    findings.table(basis(), table());
    findings.answer(answer());
    findings.report("Seismic hazard", output, this::addTo);
  }

  private Listing table() {
    var table =
        new Listing(
            "site", "return period (years)", levels.unit().label(), "leading source", "its share");
    for (HazardSite site : sites) {
      for (double period : RETURN_PERIODS) {
        double level = site.hazard().levelAt(1 / period);
        Optional<Source> leader = Double.isNaN(level) ? Optional.empty() : site.leader(level);
        table.text(site.name()).numbers(period, level / levels.unit().toSi());
        table.text(
            leader.map(source -> source.rupture().name()).orElse("no earthquake comes so often"));
        table.rounded(
            Percent.whole(leader.map(source -> source.rateAt(level) * period).orElse(Double.NaN)));
      }
    }
    return table;
  }

  private String answer() {
    Optional<HazardSite> worst =
        sites.stream()
            .filter(site -> designLevel(site) > 0)
            .max(Comparator.comparingDouble(this::designLevel));
    return worst
        .map(
            site ->
                "The "
                    + DESIGN_PERIOD
                    + "-year PGA is "
                    + Findings.rounded(designLevel(site))
                    + " "
                    + levels.unit().unit()
                    + " at the site "
                    + Spelling.quote(site.name())
                    + (sites.size() > 1 ? ", where it is highest." : "."))
        .orElse("No earthquake comes as often as once in " + DESIGN_PERIOD + " years.");
  }

  private double designLevel(HazardSite site) {
    return site.hazard().levelAt(1.0 / DESIGN_PERIOD) / levels.unit().toSi();
  }

  private String basis() {
    return "The hazard of "
        + Spelling.count(region.faults().size(), "fault")
        + " at "
        + Spelling.count(sites.size(), "site")
        + ", with rates averaged over the next "
        + Decimals.brief(region.years())
        + " years."
        + (region.groupSize() == 0
            ? ""
            : " Each level has a group of "
                + Spelling.count(region.groupSize(), "simulated motion")
                + ".");
  }

  private void addTo(Page page) {
    if (sites.size() > MOST_PLOTTED) {
      page.note("The plots show the first " + MOST_PLOTTED + " sites; the tables hold them all.");
    }
    page.heading("Hazard curves")
        .figure(bySite("hazard", "Hazard", this::curves), "The total, and each fault's part of it.")
        .figure(
            bySite("contributions", "Contribution of each fault", this::shares),
            "Given that a level is exceeded, the probability that each fault was the cause.")
        .heading("Sources")
        .figure(map(), "The top edge of each plane, and the sites.")
        .table(
            "The distance is the shortest to the fault's planes.",
            List.of(
                "site",
                "source",
                "magnitude",
                "distance (km)",
                "events a year",
                "median " + levels.unit().label()),
            sites.stream()
                .limit(MOST_PLOTTED)
                .flatMap(site -> site.hazard().sources().stream().map(source -> row(site, source)))
                .toList());
    if (region.groupSize() > 0) {
      page.heading("Motion groups");

      page.figure(
          bySite("periods", "Corner periods of the motions", this::periods),
          "Motions of one PGA differ widely in the periods at which they shake.");
    }
  }

  private List<String> row(HazardSite site, Source source) {
    return List.of(
        site.name(),
        source.rupture().name(),
        Decimals.fixed(source.rupture().magnitude(), 1),
        Decimals.fixed(source.distance() / 1e3, 1),
        Decimals.significant(source.eventRate(), 3),
        Decimals.significant(source.median() / levels.unit().toSi(), 3));
  }

  private Figure bySite(String name, String title, Function<HazardSite, Panel> panel) {
    return Figure.grid(
        name,
        title,
        sites.stream()
            .limit(MOST_PLOTTED)
            .map(site -> panel.apply(site).titled(site.name()))
            .toList());
  }

  private Panel curves(HazardSite site) {
    double[] total = Arrays.stream(levels.si()).map(site.hazard()::rateAt).toArray();
    double floor = PLOTTED_DEPTH * Arrays.stream(total).filter(rate -> rate > 0).min().orElse(1);
    List<Mark> marks = new ArrayList<>();
    for (int f = 0; f < region.faults().size(); f++) {
      ActiveFault fault = region.faults().get(f);
      double[] rates =
          Arrays.stream(rates(site, fault)).map(rate -> rate < floor ? Double.NaN : rate).toArray();
      marks.add(Mark.line(levels.values(), rates).ink(Ink.series(f)).label(fault.fault().name()));
    }
    marks.add(Mark.line(levels.values(), total).ink(Ink.GREY).size(3).dashed().label("total"));
    return Panel.of(Axis.log(levels.unit().label()), Axis.log("Annual rate of exceedance"), marks);
  }

  private Panel shares(HazardSite site) {
    double[] si = levels.si();
    List<Mark> marks = new ArrayList<>();
    for (int f = 0; f < region.faults().size(); f++) {
      ActiveFault fault = region.faults().get(f);
      double[] rates = rates(site, fault);
      Arrays.setAll(rates, l -> rates[l] / site.hazard().rateAt(si[l]));
      marks.add(Mark.line(levels.values(), rates).ink(Ink.series(f)).label(fault.fault().name()));
    }
    return Panel.of(Axis.log(levels.unit().label()), Axis.probability("Share of the rate"), marks);
  }

  private double[] rates(HazardSite site, ActiveFault fault) {
    return Arrays.stream(levels.si())
        .map(
            level ->
                site.hazard().sources().stream()
                    .filter(source -> source.fault().equals(fault))
                    .mapToDouble(source -> source.rateAt(level))
                    .sum())
        .toArray();
  }

  private Panel periods(HazardSite site) {
    double[] x =
        IntStream.range(0, levels.size())
            .boxed()
            .flatMapToDouble(
                l -> site.groups().get(l).stream().mapToDouble(entry -> levels.stated().get(l)))
            .toArray();
    List<GroupEntry> entries = site.groups().stream().flatMap(List::stream).toList();
    return Panel.of(
        Axis.log(levels.unit().label()),
        Axis.log("Period (s)"),
        Mark.points(x, entries.stream().mapToDouble(GroupEntry::shortPeriod).toArray())
            .size(4)
            .label("2π PGV / PGA"),
        Mark.points(x, entries.stream().mapToDouble(GroupEntry::longPeriod).toArray())
            .size(4)
            .ink(Ink.ORANGE)
            .label("2π PGD / PGV"));
  }

  private Figure map() {
    List<Mark> marks = new ArrayList<>();
    List<Fault> faults = region.shapes();
    for (int f = 0; f < faults.size(); f++) {
      for (Segment segment : faults.get(f).segments()) {
        for (FaultPlane plane : segment.planes()) {
          List<Place> ends = List.of(plane.from(), plane.to());
          marks.add(
              Mark.line(longitudes(ends), latitudes(ends))
                  .ink(Ink.series(f))
                  .label(faults.get(f).name()));
        }
      }
    }
    List<Place> places = sites.stream().map(HazardSite::place).toList();
    marks.add(Mark.points(longitudes(places), latitudes(places)).ink(Ink.BLACK).label("sites"));
    return Figure.of(
        "map",
        "Faults and sites",
        Panel.of(Axis.linear("Longitude (° E)"), Axis.linear("Latitude (° N)"), marks));
  }

  private static double[] longitudes(List<Place> places) {
    return places.stream().mapToDouble(Place::longitude).toArray();
  }

  private static double[] latitudes(List<Place> places) {
    return places.stream().mapToDouble(Place::latitude).toArray();
  }
}
