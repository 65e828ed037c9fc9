package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.record.RecordFiles;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.io.record.Unstated;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Page;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.TextTable;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The intensity measures and response spectra of some ground motions, as tables and plots. */
public final class MotionSurvey {
  /** The periods of a spectrum unless others are asked for, s. */
  private static final double[] USUAL_PERIODS = {
    0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5,
    7.5, 10
  };

  private static final double LONGEST_PERIOD = 100;
  private static final int MOST_HISTORIES = 12;
  private static final int MOST_COLOURS = 8;
  private static final int PLOTTED_PERIODS = 91;
  private static final double G = Accelerogram.GRAVITY;

  private final List<Recording> recordings;
  private final double[] periods;
  private final int threads;
  private final List<double[]> measures;

  /** Measures the motions. */
  public MotionSurvey(List<Recording> recordings, double[] periods, int threads) {
    this.recordings = List.copyOf(recordings);
    this.periods = periods.length == 0 ? USUAL_PERIODS : periods.clone();
    this.threads = threads;
    measures = Parallel.map(recordings.size(), threads, i -> measures(recordings.get(i).motion()));
  }

  /** Does what the {@code motions} command does. With no periods it takes the usual ones. */
  public static Outcome run(
      List<Path> files, Unstated unstated, double[] periods, Context context) {
    requirePeriods(periods, "--periods");
    try (OutputFolder output = context.openOutput("motions")) {
      var record = new RunRecord("motions", context.seed());
      List<Recording> recordings =
          RecordFiles.readAll(files, unstated, context.threads(), context.console()::warn);
      for (Path file : files) {
        output.protect(file);
        record.hash(file);
      }
      unstated.unit().ifPresent(unit -> record.setting("unit_m_s2", unit));
      unstated.step().ifPresent(step -> record.setting("dt", step));
      var survey = new MotionSurvey(recordings, periods, context.threads());
      survey.write(output);
      context.console().result(survey.table());
      context.console().result("\n" + survey.summary());
      if (context.report()) {
        Page page = new Page("Ground motions").answer(survey.summary());
        survey.addTo(page).write(output.path(), context.threads()).forEach(context.console()::warn);
      }
      context.console().result("\nWrote " + output.commit(record));
      return Outcome.DONE;
    }
  }

  /** Refuses a period that no oscillator has. Period 0 stands for the ground itself. */
  public static void requirePeriods(double[] periods, String place) {
    for (double period : periods) {
      if (!(period == 0 || (period >= 1e-4 && period <= LONGEST_PERIOD))) {
        throw new InputException(
            place,
            Decimals.exact(period) + " is not a period from 0.0001 to 100 s.",
            "Give periods in seconds, such as 0.2,1.");
      }
    }
  }

  /** Writes {@code motions.csv} and {@code spectra.csv}. */
  public void write(OutputFolder output) {
    try (var csv =
        CsvWriter.create(
            output.file("motions.csv"),
            "record",
            "component",
            "points",
            "dt",
            "pga_g",
            "pgv_cm_s",
            "arias_m_s",
            "duration_5_95_s",
            "vertical",
            "simulated",
            "event",
            "magnitude")) {
      for (int i = 0; i < recordings.size(); i++) {
        Recording one = recordings.get(i);
        csv.text(one.name())
            .text(one.component())
            .number(one.motion().points())
            .number(one.motion().step())
            .numbers(measures.get(i));
        csv.text(String.valueOf(one.vertical())).text(String.valueOf(one.source().simulated()));
        csv.text(one.source().event()).number(one.source().magnitude()).endRow();
      }
    }
    List<double[]> spectra = spectra(periods);
    try (var csv =
        CsvWriter.create(output.file("spectra.csv"), "record", "component", "period", "psa_g")) {
      for (int i = 0; i < recordings.size(); i++) {
        for (int p = 0; p < periods.length; p++) {
          csv.text(recordings.get(i).name())
              .text(recordings.get(i).component())
              .numbers(periods[p], spectra.get(i)[p])
              .endRow();
        }
      }
    }
  }

  /** Returns the measures for a terminal. */
  public TextTable table() {
    var table = new TextTable(headers());
    for (List<String> row : rows()) {
      table.text(row.get(0));
      row.subList(1, row.size()).forEach(table::right);
    }
    return table;
  }

  /** Returns a sentence on how many motions there are, and how strong. */
  public String summary() {
    var pga = measures.stream().mapToDouble(row -> row[0]).summaryStatistics();
    long simulated = recordings.stream().filter(one -> one.source().simulated()).count();
    long vertical = recordings.stream().filter(Recording::vertical).count();
    return Spelling.count(recordings.size(), "component")
        + (vertical > 0 ? " (" + vertical + " vertical)" : "")
        + (recordings.size() > 1
            ? ", with PGA from " + Decimals.significant(pga.getMin(), 3) + " to "
            : ", with a PGA of ")
        + Decimals.significant(pga.getMax(), 3)
        + " g."
        + (simulated == 0
            ? ""
            : simulated == recordings.size()
                ? " The shaking is simulated, not recorded."
                : " Simulated, not recorded: " + simulated + " of them.");
  }

  /** Adds the spectra, the histories and the measures to a page. */
  public Page addTo(Page page) {
    page.heading("Response spectra")
        .figure(spectraFigure(), "Pseudo-acceleration of a linear oscillator at 5% damping.");
    List<Panel> histories =
        recordings.stream().limit(MOST_HISTORIES).map(MotionSurvey::history).toList();
    page.heading("Histories")
        .figure(
            Figure.grid(
                "histories",
                recordings.stream().allMatch(one -> one.source().simulated())
                    ? "Simulated ground acceleration"
                    : "Ground acceleration",
                Math.min(2, histories.size()),
                histories),
            recordings.size() > MOST_HISTORIES
                ? "The first " + MOST_HISTORIES + " components."
                : "Each component as read, with no filtering.");
    return page.heading("Intensity measures")
        .table(
            "The duration is the time in which the Arias intensity grows from 5% to 95%.",
            headers(), rows());
  }

  private static double[] measures(Accelerogram motion) {
    return new double[] {
      Intensities.pga(motion) / G,
      100 * Intensities.pgv(motion),
      Intensities.arias(motion),
      Intensities.significantDuration(motion)
    };
  }

  private static List<String> headers() {
    return List.of(
        "record", "points", "dt (s)", "PGA (g)", "PGV (cm/s)", "Arias (m/s)", "duration (s)");
  }

  private List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      Recording one = recordings.get(i);
      List<String> row =
          new ArrayList<>(
              List.of(
                  one.label(),
                  String.valueOf(one.motion().points()),
                  Decimals.brief(one.motion().step())));
      Arrays.stream(measures.get(i)).forEach(value -> row.add(Decimals.significant(value, 3)));
      rows.add(row);
    }
    return rows;
  }

  private List<double[]> spectra(double[] at) {
    return Parallel.map(
        recordings.size(),
        threads,
        i ->
            Arrays.stream(at)
                .map(period -> Intensities.sa(recordings.get(i).motion(), period) / G)
                .toArray());
  }

  private Figure spectraFigure() {
    double[] at = new double[PLOTTED_PERIODS];
    Arrays.setAll(at, i -> 0.01 * Math.pow(1000, i / (at.length - 1.0)));
    List<double[]> spectra = spectra(at);
    List<Mark> marks = new ArrayList<>();
    if (spectra.size() <= MOST_COLOURS) {
      for (int i = 0; i < spectra.size(); i++) {
        marks.add(
            Mark.line(at, spectra.get(i)).ink(Ink.series(i)).label(recordings.get(i).label()));
      }
    } else {
      double[] median = new double[at.length];
      Arrays.setAll(
          median,
          p -> Statistics.quantile(spectra.stream().mapToDouble(one -> one[p]).toArray(), 0.5));
      marks.add(Mark.thinLines(at, spectra).label("each component"));
      marks.add(Mark.line(at, median).label("median"));
    }
    return Figure.of(
        "spectra", "Response spectra", Panel.of(Axis.log("Period (s)"), Axis.log("Sa (g)"), marks));
  }

  private static Panel history(Recording one) {
    double[] times = new double[one.motion().points()];
    Arrays.setAll(times, i -> i * one.motion().step());
    Mark line = Mark.line(times, one.motion().scaled(1 / G).acceleration()).size(0.7);
    return Panel.of(Axis.linear("Time (s)"), Axis.linear("Acceleration (g)"), line)
        .titled(one.label());
  }
}
