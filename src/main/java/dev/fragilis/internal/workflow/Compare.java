package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.Phrases;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.ThresholdsFile;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.report.Axis;
import dev.fragilis.internal.report.Figure;
import dev.fragilis.internal.report.Ink;
import dev.fragilis.internal.report.Mark;
import dev.fragilis.internal.report.Panel;
import dev.fragilis.internal.report.Symbol;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Ranks models of the same data by how well each predicts an observation from the others.
 *
 * @param mostRefits how many exact refits each run may take
 */
public record Compare(Thresholds thresholds, int mostRefits) {
  public static final int USUAL_REFITS = 50;

  /** A smaller difference in elpd is slight, whatever its standard error says. */
  private static final double LEAST_DIFFERENCE = 4;

  private static final int FEW_OBSERVATIONS = 100;
  private static final int MOST_POINTS = 1500;

  /** A run's score, with its rows in the order of the first run's. */
  private record Entry(String name, Run run, Loo loo) {
    double[] differences(Entry best) {
      double[] theirs = best.loo.pointwise();
      double[] ours = loo.pointwise();
      return IntStream.range(0, ours.length).mapToDouble(i -> ours[i] - theirs[i]).toArray();
    }

    double gap(Entry best) {
      return loo.elpd() - best.loo.elpd();
    }

    double gapError(Entry best) {
      return name.equals(best.name) ? 0 : errorOfSum(differences(best));
    }
  }

  public Compare {
    if (mostRefits < 0) {
      throw new InputException(
          "--max-refits", mostRefits + " is not a number of refits.", "Give 0 or more.");
    }
  }

  /** The command {@code compare}: prints the ranking, and writes a folder. */
  public Outcome run(List<Path> folders, Context context) {
    List<String> names = Workbench.names(folders, RunFolder::nameOf);
    RunRecord record =
        new RunRecord("compare", context.seed())
            .setting("max_refits", mostRefits)
            .put("thresholds", ThresholdsFile.describe(thresholds));
    return Workbench.publish(
        "compare",
        folders,
        record,
        context,
        () -> brief(names, folders.stream().map(RunFolder::open).toList(), context));
  }

  /** Compares two or more runs, under distinct names. */
  public Briefing brief(List<String> names, List<Run> runs, Context context) {
    if (runs.get(0).model().observedRows().length == 0) {
      throw new InputException(
          names.get(0),
          "This run has no data to predict.",
          "Compare runs that were fitted to data.");
    }
    List<int[]> orders =
        IntStream.range(0, runs.size())
            .mapToObj(i -> SameData.align(runs.get(0), names.get(0), runs.get(i), names.get(i)))
            .toList();
    if (runs.stream()
            .map(
                run ->
                    run.model().observations().stream().allMatch(o -> o.likelihood().isDiscrete()))
            .distinct()
            .count()
        > 1) {
      context
          .console()
          .warn(
              "Some models give the data a probability and others a density. They compare only where whole numbers are one unit apart, and the density is smooth over that unit.");
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Loo loo = Loo.of(runs.get(i), thresholds, mostRefits, context);
      entries.add(
          new Entry(
              names.get(i),
              runs.get(i),
              new Loo(
                  Arrays.stream(orders.get(i)).mapToObj(loo.rows()::get).toList(),
                  loo.largestK())));
    }
    entries.sort(Comparator.comparingDouble(entry -> -entry.loo.elpd()));
    List<String> faults = faults(entries);
    return new Briefing("Model comparison")
        .answer(answer(entries).strip())
        .verdict(
            faults.isEmpty(),
            faults.isEmpty()
                ? reassurance(entries)
                : "Do not rely on this ranking yet. " + String.join(" ", faults))
        .table(
            "compare",
            ranking(entries),
            "elpd_loo is the log density of each observation predicted from the others, summed: higher is better. p_loo is the effective number of parameters.")
        .data("pointwise", pointwise(entries, runs.get(0)))
        .figure(
            differences(entries), "A model whose bar reaches zero cannot be told from the best.")
        .figure(
            byObservation(entries),
            "Where the difference comes from: below zero, the best model predicts that observation better.")
        .figure(
            paretoK(entries),
            "Above the line, one observation moves the posterior too far for importance sampling, and the model is refitted without it.");
  }

  private static String answer(List<Entry> entries) {
    Entry best = entries.get(0);
    List<String> worse = new ArrayList<>();
    List<String> level = new ArrayList<>();
    for (Entry entry : entries.subList(1, entries.size())) {
      double gap = -entry.gap(best);
      (gap > LEAST_DIFFERENCE && gap > 2 * entry.gapError(best) ? worse : level)
          .add(
              entry.name
                  + " (by "
                  + Decimals.significant(gap, 2)
                  + ", standard error "
                  + Decimals.significant(entry.gapError(best), 2)
                  + ")");
    }
    return (worse.isEmpty()
            ? ""
            : best.name + " predicts clearly better than " + Phrases.list(worse) + ". ")
        + (level.isEmpty()
            ? ""
            : best.name
                + " ranks above "
                + Phrases.list(level)
                + ", but these data cannot tell them apart: a clear lead is over 4 and over two standard errors. ")
        + (best.loo.rows().size() < FEW_OBSERVATIONS
            ? "With only "
                + Spelling.count(best.loo.rows().size(), "observation")
                + ", the standard errors are themselves rough, and tend to be too small."
            : "");
  }

  private List<String> faults(List<Entry> entries) {
    List<String> faults = new ArrayList<>();
    for (Entry entry : entries) {
      if (!entry.run.passed()) {
        faults.add(
            "The draws of "
                + entry.name
                + " failed their own checks; 'fragilis diagnose' says what to do.");
      }
      long unreliable = entry.loo.count(Loo.Source.UNRELIABLE);
      if (unreliable > 0) {
        faults.add(
            "In "
                + entry.name
                + ", Pareto k is above "
                + Decimals.significant(entry.loo.largestK(), 2)
                + " for "
                + Spelling.count(unreliable, "observation")
                + " that no sound refit replaced (see pointwise.csv). Raise --max-refits from "
                + mostRefits
                + "; if that does not mend it, the model needs proper or tighter priors to be fitted without those rows.");
      }
    }
    return faults;
  }

  private static String reassurance(List<Entry> entries) {
    List<String> refitted =
        entries.stream()
            .filter(entry -> entry.loo.count(Loo.Source.REFIT) > 0)
            .map(
                entry ->
                    Spelling.count(entry.loo.count(Loo.Source.REFIT), "observation")
                        + " in "
                        + entry.name)
            .toList();
    return "The estimates are reliable: "
        + (refitted.isEmpty()
            ? "every Pareto k is within its limit."
            : "Pareto k was too high for "
                + Phrases.list(refitted)
                + ", where exact refits took the place of importance sampling.");
  }

  private static Listing ranking(List<Entry> entries) {
    Listing listing =
        new Listing(
            "run", "elpd_loo", "se", "p_loo", "elpd_diff", "se_diff", "max_pareto_k", "refitted");
    for (Entry entry : entries) {
      Loo loo = entry.loo;
      listing.text(entry.name).numbers(loo.elpd(), errorOfSum(loo.pointwise()), loo.penalty());
      listing.numbers(
          entry.gap(entries.get(0)),
          entry.gapError(entries.get(0)),
          loo.worstK(),
          (double) loo.count(Loo.Source.REFIT));
    }
    return listing;
  }

  private static Listing pointwise(List<Entry> entries, Run first) {
    Listing listing =
        new Listing("run", "observation", "row", "elpd_loo", "p_loo", "pareto_k", "method");
    int[] rows = first.model().observedRows();
    for (Entry entry : entries) {
      for (int i = 0; i < rows.length; i++) {
        Loo.Row row = entry.loo.rows().get(i);
        String place = first.model().table().place(rows[i]);
        listing.text(entry.name).number(i + 1).text(place.substring(place.lastIndexOf(' ') + 1));
        listing
            .numbers(row.term().elpd(), row.term().penalty(), row.term().paretoK())
            .text(row.source().name().toLowerCase(Locale.ROOT));
      }
    }
    return listing;
  }

  private static Figure differences(List<Entry> entries) {
    double[] at = Mark.positions(entries.size());
    double[] gap = entries.stream().mapToDouble(entry -> entry.gap(entries.get(0))).toArray();
    double[] reach =
        entries.stream().mapToDouble(entry -> 2 * entry.gapError(entries.get(0))).toArray();
    double[] low = IntStream.range(0, at.length).mapToDouble(i -> gap[i] - reach[i]).toArray();
    double[] high = IntStream.range(0, at.length).mapToDouble(i -> gap[i] + reach[i]).toArray();
    return Figure.of(
        "comparison",
        "Predictive score against the best model",
        Panel.of(
            Axis.linear("Difference in elpd"),
            Axis.categories("", entries.stream().map(Entry::name).toList()),
            Mark.vertical(0),
            Mark.errorBars(at, low, high).transposed().label("Two standard errors each way"),
            Mark.points(gap, at)));
  }

  private static Figure byObservation(List<Entry> entries) {
    Panel panel =
        Panel.of(
            Axis.integer("Observation"), Axis.linear("Difference in elpd"), Mark.horizontal(0));
    for (int k = 1; k < entries.size(); k++) {
      double[] differences = entries.get(k).differences(entries.get(0));
      panel =
          panel.with(
              extremes(differences, Arrays.stream(differences).map(Math::abs).toArray())
                  .symbol(Symbol.series(k))
                  .ink(Ink.series(k))
                  .label(entries.get(k).name));
    }
    return Figure.of("pointwise", "Each observation, against " + entries.get(0).name, panel)
        .withAspect(0.35);
  }

  private static Figure paretoK(List<Entry> entries) {
    Panel panel =
        Panel.of(
            Axis.integer("Observation"),
            Axis.linear("Pareto k"),
            Mark.horizontal(entries.get(0).loo.largestK()));
    for (int k = 0; k < entries.size(); k++) {
      double[] shapes =
          entries.get(k).loo.rows().stream().mapToDouble(row -> row.term().paretoK()).toArray();
      panel =
          panel.with(
              extremes(shapes, shapes)
                  .symbol(Symbol.series(k))
                  .ink(Ink.series(k))
                  .label(entries.get(k).name));
    }
    return Figure.of("pareto-k", "Influence of each observation", panel).withAspect(0.35);
  }

  /** Plots values against their number: of very many, the most notable and an even sample. */
  private static Mark extremes(double[] values, double[] notability) {
    int stride = 1 + values.length / MOST_POINTS;
    double notable = Statistics.quantile(notability, 1 - Math.min(1, 100.0 / values.length));
    int[] shown =
        IntStream.range(0, values.length)
            .filter(i -> i % stride == 0 || notability[i] > notable)
            .toArray();
    return Mark.points(
        Arrays.stream(shown).mapToDouble(i -> i + 1).toArray(),
        Arrays.stream(shown).mapToDouble(i -> values[i]).toArray());
  }

  private static double errorOfSum(double[] terms) {
    return Math.sqrt(terms.length) * Statistics.sd(terms);
  }
}
