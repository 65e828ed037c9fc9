package dev.fragilis.internal.workflow;

import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.Curve;
import dev.fragilis.internal.model.Curves;
import dev.fragilis.internal.model.Observation;
import dev.fragilis.internal.model.Values;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Densities;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.SummaryTable;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** What an update changed, and how surprising each new record was. */
final class UpdateReport {
  private static final int MOST_SHOWN = 12;
  private static final int MOST_DENSITIES = 6;
  private static final String CHANGES = "What the new data changed";
  private static final String SURPRISES = "The new records against what the last run predicted";

  private final Update update;
  private final Listing changes =
      new Listing("variable", "mean_before", "sd_before", "mean_after", "sd_after");
  private final List<Surprise> surprises = new ArrayList<>();
  private final List<String> shared;

  UpdateReport(Update update, Context context) {
    this.update = update;
    Run before = update.before();
    Run after = update.after();
    shared = after.draws().variables().stream().filter(before.draws()::has).toList();
    List<String> plain = shared.stream().filter(name -> !name.contains("[")).toList();
    plain.forEach(name -> addChange(name, before.draws().column(name), after.draws().column(name)));
    double[][] oldValues = Values.of(after.model(), before.draws(), context.seed());
    after.setup().curves().ifPresent(curves -> addCurves(curves, oldValues, after.values()));
    shared.stream()
        .filter(name -> name.contains("["))
        .forEach(name -> addChange(name, before.draws().column(name), after.draws().column(name)));

    int oldRows = before.model().table().rowCount();
    UniformRandomProvider random = RandomStreams.of(context.seed(), "surprise", 0);
    for (Observation observation : after.model().observations()) {
      surprises.addAll(
          Surprise.of(
              observation.inTableRows(row -> row >= oldRows),
              after.model().table(),
              oldValues,
              random));
    }
  }

  void write(Path folder) {
    changes.write(folder.resolve("changes.csv"));
    listing(surprises).write(folder.resolve("surprise.csv"));
  }

  String text() {
    return CHANGES
        + "\n"
        + changes.head(MOST_SHOWN)
        + "\n\n"
        + SURPRISES
        + "\n"
        + shownSurprises()
        + "\n\n"
        + SummaryTable.wrap("", verdict());
  }

  void addTo(Page page) {
    page.heading("This update").paragraph(verdict());
    changes.head(4 * MOST_SHOWN).addTo(page, CHANGES);
    shownSurprises().addTo(page, SURPRISES + ". The tail probability is two-sided.");
    List<Panel> panels =
        shared.stream()
            .limit(MOST_DENSITIES)
            .map(
                name ->
                    Densities.overlay(
                        AxisLabels.ofVariable(name, update.after().setup()),
                        List.of("Before", "After"),
                        List.of(
                            update.before().draws().column(name),
                            update.after().draws().column(name))))
            .toList();
    page.figure(
        Figure.grid("update", "The posterior before and after the update", panels),
        "Both come from the same prior.");
    page.heading("The updated model");
  }

  private void addCurves(Curves curves, double[][] before, double[][] after) {
    int stride = (curves.at().length + 3) / 4;
    double[] at =
        IntStream.range(0, curves.at().length)
            .filter(i -> (i + 1) % stride == 0)
            .mapToDouble(i -> curves.at()[i])
            .toArray();
    for (Curve curve : curves.general()) {
      double[][] was = curve.at(at, before);
      double[][] now = curve.at(at, after);
      for (int i = 0; i < at.length; i++) {
        addChange(
            Estimand.nameOf(curves, curve, at[i]), Values.column(was, i), Values.column(now, i));
      }
    }
  }

  private void addChange(String name, double[] before, double[] after) {
    changes
        .text(name)
        .numbers(
            Statistics.mean(before),
            Statistics.sd(before),
            Statistics.mean(after),
            Statistics.sd(after));
  }

  private Listing shownSurprises() {
    return listing(
        surprises.size() <= MOST_SHOWN
            ? surprises
            : surprises.stream()
                .sorted(Comparator.comparingDouble(Surprise::tail))
                .limit(MOST_SHOWN)
                .toList());
  }

  private static Listing listing(List<Surprise> surprises) {
    Listing listing =
        new Listing("row", "variable", "observed", "predicted_90", "tail_probability", "verdict");
    for (Surprise s : surprises) {
      listing
          .text(s.place().substring(s.place().lastIndexOf('/') + 1))
          .text(s.variable())
          .text(s.observed())
          .text(s.expected());
      String tail = Decimals.significant(s.tail(), 2);
      listing.number(Decimals.parse(tail), tail).text(s.verdict());
    }
    return listing;
  }

  private String verdict() {
    long surprising = surprises.stream().filter(surprise -> surprise.tail() < 0.05).count();
    String added = Spelling.count(surprises.size(), "new record");
    if (surprising == 0) {
      return "Of " + added + ", none lies outside the central 95% of what the last run predicted.";
    }
    double expected = 0.05 * surprises.size();
    boolean many = surprising > expected + 2 * Math.sqrt(expected);
    return "Of "
        + added
        + ", "
        + surprising
        + (surprising == 1 ? " lies" : " lie")
        + " outside the central 95% of what the last run predicted"
        + (many
            ? ", which is more than chance would give. Check those rows, and whether they are of the same population."
            : ", which chance alone could give.");
  }
}
