package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.diagnostics.LooTerm;
import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.math.Parallel;
import dev.fragilis.internal.math.Progress;
import dev.fragilis.internal.math.RandomStreams;
import dev.fragilis.internal.model.DistinctRows;
import dev.fragilis.internal.model.Setup;
import dev.fragilis.internal.sampler.SamplerSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Leave-one-out cross-validation of a run.
 *
 * @param rows one for each observed row, in the order of the table
 * @param largestK the Pareto k above which importance sampling was not trusted
 */
record Loo(List<Row> rows, double largestK) {
  /** How a row's predictive density was found. */
  enum Source {
    PSIS,
    REFIT,
    /** Pareto k was too high, and a refit was not allowed or failed its checks. */
    UNRELIABLE
  }

  record Row(LooTerm term, Source source) {}

  /** Scores each row by PSIS, then refits without each of the worst rows where k is too high. */
  static Loo of(Run run, Thresholds thresholds, int mostRefits, Context context) {
    double[][] values = run.values();
    DistinctRows kinds = new DistinctRows(run.model(), values);
    double limit = thresholds.largestParetoK(values.length);
    List<Row> byKind = new ArrayList<>();
    for (LooTerm term :
        kinds.map(logs -> LooTerm.of(logs, run.draws().chainCount()), context.threads())) {
      byKind.add(new Row(term, term.paretoK() <= limit ? Source.PSIS : Source.UNRELIABLE));
    }
    List<Integer> doubtful =
        IntStream.range(0, byKind.size())
            .boxed()
            .filter(kind -> byKind.get(kind).source == Source.UNRELIABLE)
            .sorted(Comparator.comparingDouble(kind -> -byKind.get(kind).term.paretoK()))
            .limit(mostRefits)
            .toList();
    List<Row> refitted;
    try (Progress progress =
        context.console().progress("Refitting " + run.name(), doubtful.size())) {
      refitted =
          Parallel.map(
              doubtful.size(),
              context.threads(),
              i -> {
                int kind = doubtful.get(i);
                Row row = refit(run, kinds, kind, byKind.get(kind), thresholds, context.seed());
                progress.advance(1);
                return row;
              });
    }
    for (int i = 0; i < doubtful.size(); i++) {
      byKind.set(doubtful.get(i), refitted.get(i));
    }
    return new Loo(Arrays.stream(kinds.kindOfRow()).mapToObj(byKind::get).toList(), limit);
  }

  /** Keeps the run's own priors, defaults and levels, so that only the one row changes. */
  private static Row refit(
      Run run, DistinctRows kinds, int kind, Row doubtful, Thresholds thresholds, long seed) {
    int left = kinds.tableRow(kind);
    Setup others = run.setup().with(run.model().inTableRows(row -> row != left));
    SamplerSettings settings =
        run.sampling()
            .settings()
            .withThreads(1)
            .withSeed(RandomStreams.derive(seed, "leave one out", left));
    try {
      Run refit = Run.fitPatiently(run.name(), others, settings, thresholds, Console.SILENT);
      LooTerm term =
          doubtful.term.refitted(
              kinds.logLikelihood(kind, run.values()), kinds.logLikelihood(kind, refit.values()));
      return new Row(term, refit.passed() ? Source.REFIT : Source.UNRELIABLE);
    } catch (InputException improperWithoutThatRow) {
      return doubtful;
    }
  }

  double[] pointwise() {
    return rows.stream().mapToDouble(row -> row.term.elpd()).toArray();
  }

  double elpd() {
    return Arrays.stream(pointwise()).sum();
  }

  /** Returns the effective number of parameters. */
  double penalty() {
    return rows.stream().mapToDouble(row -> row.term.penalty()).sum();
  }

  double worstK() {
    return rows.stream().mapToDouble(row -> row.term.paretoK()).max().orElseThrow();
  }

  long count(Source source) {
    return rows.stream().filter(row -> row.source == source).count();
  }
}
