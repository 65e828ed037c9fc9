package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.study.faults.PgaLevels;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Spelling;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A lognormal fragility fitted to the probabilities of a rank.
 *
 * @param median the posterior's median, and its 5% and 95% points, in the study's unit
 * @param fitted the posterior mean of the curve at each level
 * @param passed whether the sampler passed its checks
 */
@SuppressWarnings("ArrayRecordComponent")
record RankFit(DamageCurve curve, double[] median, double beta, double[] fitted, boolean passed) {
  /** A curve whose annual rate is off by more than this factor is no stand-in for the samples. */
  private static final double MOST_RATE_FACTOR = 1.5;

  /** Few failures, all at the top levels, make a curved posterior that needs short steps. */
  private static final double CAREFUL = 0.99;

  /** Fits a curve and writes it as a run folder, unless no sample reached the rank. */
  static Optional<RankFit> write(
      DamageCurve curve, PgaLevels levels, long seed, Supplier<Path> folder) {
    if (curve.levels().stream().allMatch(level -> level.reached() == 0)) {
      return Optional.empty();
    }
    YamlNode intensity =
        YamlNode.mapping()
            .with("measure", YamlNode.of("pga"))
            .with("unit", YamlNode.of(levels.unit().unit()));
    YamlNode file =
        YamlNode.mapping().with("family", YamlNode.of("fragility")).with("intensity", intensity);
    Run run =
        Run.fitPatiently(
            curve.damage().label(),
            ModelFile.of(file).setUp(stripes(curve, levels.values())),
            SamplerSettings.defaults().withSeed(seed).withThreads(1).withTargetAcceptance(CAREFUL),
            Thresholds.standard(),
            Console.SILENT);
    try {
      var record = new RunRecord("fit", seed).put("simulated", true);
      Path created = Files.createDirectories(folder.get());
      RunFolder.write(run, created, record);
      record.write(created);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Draws draws = run.draws();
    double[] medians = draws.column("median");
    double[] betas = draws.column("beta");
    double[] fitted =
        Arrays.stream(levels.values())
            .map(
                level ->
                    IntStream.range(0, betas.length)
                        .mapToDouble(d -> Normal.cdf(Math.log(level / medians[d]) / betas[d]))
                        .average()
                        .orElseThrow())
            .toArray();
    return Optional.of(
        new RankFit(
            curve,
            Statistics.quantiles(medians, 0.5, 0.05, 0.95),
            draws.quantile("beta", 0.5),
            fitted,
            run.passed()));
  }

  /**
   * Counts each level's samples as the independent ones that they are worth. Failures are rounded
   * as a running total, so that the small shares at low levels add up instead of vanishing.
   */
  static Table stripes(DamageCurve curve, double[] levels) {
    int[] kept =
        IntStream.range(0, levels.length)
            .filter(l -> curve.levels().get(l).resolved() > 0)
            .toArray();
    double[] failures = new double[kept.length];
    double[] trials = new double[kept.length];
    double owed = 0;
    for (int k = 0; k < kept.length; k++) {
      Estimate level = curve.levels().get(kept[k]);
      trials[k] = Math.ceil(level.resolved() / curve.designEffect());
      owed += level.probability() * trials[k];
      failures[k] = Math.max(0, Math.min(trials[k], Math.floor(owed + 0.5)));
      owed -= failures[k];
    }
    return Table.builder("simulated stripes")
        .numbers("im", Arrays.stream(kept).mapToDouble(l -> levels[l]).toArray())
        .numbers("failures", failures)
        .numbers("trials", trials)
        .build();
  }

  /** Returns the annual rate that the fitted curve gives on the same bins as the samples. */
  double annualRate() {
    return IntStream.range(0, fitted.length)
        .mapToDouble(l -> fitted[l] * curve.binRates()[l])
        .sum();
  }

  boolean missesTheRate() {
    return Math.abs(Math.log(annualRate() / curve.annualRate())) > Math.log(MOST_RATE_FACTOR);
  }

  /** Words {@link #missesTheRate} for so many fits. */
  static String missWarning(int missed, int fits) {
    return missed
        + " of "
        + Spelling.count(fits, "fitted curve")
        + " give an annual rate that differs from the samples' by a factor above "
        + MOST_RATE_FACTOR
        + " (fits.csv): a lognormal curve does not follow their lower tail. Quote risk.csv for those.";
  }
}
