package dev.fragilis.internal.workflow;

import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The posterior of an updated run after each batch of its data. */
public final class History {
  static final String FILE = "history.csv";

  private static final int MOST_PANELS = 6;

  /** Enough for any figure that a later plot may choose, and few enough to keep run.json small. */
  private static final int MOST_KEPT = 40;

  private record Stage(Batch batch, int rowsSoFar) {
    Optional<Interval> find(String name) {
      return batch.posterior().stream()
          .filter(interval -> interval.name().equals(name))
          .findFirst();
    }
  }

  private final List<Stage> stages = new ArrayList<>();
  private final List<String> headline;
  private final Setup setup;

  public History(Run run) {
    setup = run.setup();
    List<Estimand> estimands = Estimand.of(run);
    int rows = 0;
    for (Batch batch : batches(run, estimands)) {
      rows += batch.rows();
      stages.add(new Stage(batch, rows));
    }
    headline = Estimand.headline(estimands, MOST_PANELS).stream().map(Estimand::name).toList();
  }

  /** Returns a run's batches, the last with the run's posterior, for an update to carry on. */
  static List<Batch> batches(Run run) {
    return batches(run, Estimand.of(run));
  }

  private static List<Batch> batches(Run run, List<Estimand> estimands) {
    List<Batch> batches = new ArrayList<>(run.batches());
    List<Interval> posterior =
        Estimand.headline(estimands, MOST_KEPT).stream()
            .map(Estimand::interval)
            .filter(Interval::isFinite)
            .toList();
    batches.add(batches.remove(batches.size() - 1).with(posterior));
    return batches;
  }

  /** Returns a row for each figure after each batch. */
  public Listing listing() {
    Listing listing =
        new Listing("batch", "file", "rows_so_far", "variable", "mean", "sd", "q5", "q95");
    for (int k = 0; k < stages.size(); k++) {
      Stage stage = stages.get(k);
      for (Interval row : stage.batch.posterior()) {
        listing.number(k + 1).text(stage.batch.file()).number(stage.rowsSoFar).text(row.name());
        listing.numbers(row.mean(), row.sd(), row.q5(), row.q95());
      }
    }
    return listing;
  }

  public Figure figure() {
    double[] x = stages.stream().mapToDouble(Stage::rowsSoFar).toArray();
    List<Panel> panels = new ArrayList<>();
    for (String name : headline) {
      double[] mean = along(name, Interval::mean);
      panels.add(
          Panel.of(
                  Axis.integer("Rows of data so far"),
                  Axis.linear(""),
                  Mark.band(x, along(name, Interval::q5), along(name, Interval::q95))
                      .label("90% interval"),
                  Mark.line(x, mean).label("Posterior mean"),
                  Mark.points(x, mean).label("Posterior mean"))
              .titled(AxisLabels.ofVariable(name, setup)));
    }
    return Figure.grid(
        "history",
        "The posterior after each batch",
        panels.isEmpty() ? List.of(Panel.BLANK) : panels);
  }

  void addTo(Page page) {
    page.figure(
        figure(),
        "One point for the first fit, and one for each update. " + FILE + " has the numbers.");
  }

  private double[] along(String name, ToDoubleFunction<Interval> part) {
    return stages.stream()
        .mapToDouble(stage -> stage.find(name).map(part::applyAsDouble).orElse(Double.NaN))
        .toArray();
  }
}
