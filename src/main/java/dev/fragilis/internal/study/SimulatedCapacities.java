package dev.fragilis.internal.study;

import dev.fragilis.internal.diagnostics.Thresholds;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.model.family.ModelFile;
import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.posterior.Statistics;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.text.Decimals;
import dev.fragilis.internal.units.Intensity;
import dev.fragilis.internal.workflow.Console;
import dev.fragilis.internal.workflow.Context;
import dev.fragilis.internal.workflow.Run;
import dev.fragilis.internal.workflow.RunFolder;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The intensities at which a simulated structure first fails, and the fragility that they imply.
 *
 * <p>The levels and samples of one record are not independent observations. The fit therefore gets
 * as many capacities as there are records: evenly spaced quantiles of all the analyses' capacities.
 *
 * @param bins lowest first
 * @param sharedError the standard deviation of an error in log capacity that all records share,
 *     such as an uncertain input causes; 0 if there is none
 */
public record SimulatedCapacities(Intensity intensity, List<Bin> bins, double sharedError) {
  /** A smaller error cannot be seen in three figures. */
  private static final double NEGLIGIBLE_ERROR = 1e-4;

  /**
   * Capacities between two levels.
   *
   * @param survived 0 for a failure at the lowest level
   * @param failed infinite where no level brought failure
   * @param weight in records, of which each sample is its share
   */
  public record Bin(double survived, double failed, double weight) implements Serializable {}

  /**
   * A fitted fragility in brief: posterior medians, and the 90% interval of the median capacity.
   *
   * @param sharedPart the part of the variance of the log median that the shared error causes
   */
  public record Estimate(
      double median, double lower, double upper, double beta, double sharedPart, boolean passed)
      implements Serializable {
    static final Estimate NONE =
        new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, false);
  }

  /** Fits the fragility on this thread, and writes nothing. */
  public Estimate estimate(long seed) {
    return fit(seed, 1).map(this::summarise).orElse(Estimate.NONE);
  }

  /** Fits the fragility as {@link #estimate} does, and writes it as a run folder with no report. */
  public Estimate write(Path folder, Context context) {
    Optional<Run> run = fit(context.seed(), context.threads());
    if (run.isEmpty()) {
      return Estimate.NONE;
    }
    try {
      var record = new RunRecord("fit", context.seed());
      RunFolder.write(run.get(), Files.createDirectories(folder), record);
      record.write(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return summarise(run.get());
  }

  private Optional<Run> fit(long seed, int threads) {
    Table data = table();
    if (data.rowCount() == 0) {
      return Optional.empty();
    }
    YamlNode measure =
        YamlNode.mapping()
            .with("measure", YamlNode.of(intensity.measure()))
            .with("unit", YamlNode.of(intensity.unit()));
    YamlNode file =
        YamlNode.mapping().with("family", YamlNode.of("fragility")).with("intensity", measure);
    if (sharedError > NEGLIGIBLE_ERROR) {
      file = file.with("shared_error", YamlNode.of(Decimals.significant(sharedError, 3)));
    }
    SamplerSettings settings = SamplerSettings.defaults().withSeed(seed).withThreads(threads);
    return Optional.of(
        Run.fitPatiently(
            "fragility",
            ModelFile.of(file).setUp(data),
            settings,
            Thresholds.standard(),
            Console.SILENT));
  }

  /** Rounds the running total of the weights, so that the counts add up to the records. */
  Table table() {
    List<Bin> kept = new ArrayList<>();
    double total = 0;
    for (Bin bin : bins) {
      double count = Math.floor(total + bin.weight() + 0.5) - Math.floor(total + 0.5);
      total += bin.weight();
      if (count > 0) {
        kept.add(new Bin(bin.survived(), bin.failed(), count));
      }
    }
    return Table.builder("simulated capacities")
        .texts(
            "capacity_above",
            kept.stream().map(bin -> isSeen(bin) ? Decimals.exact(bin.survived()) : "").toList())
        .numbers(
            "capacity",
            kept.stream().mapToDouble(bin -> isSeen(bin) ? bin.failed() : bin.survived()).toArray())
        .texts("failed", kept.stream().map(bin -> isSeen(bin) ? "yes" : "no").toList())
        .numbers("count", kept.stream().mapToDouble(Bin::weight).toArray())
        .build();
  }

  private static boolean isSeen(Bin bin) {
    return Double.isFinite(bin.failed());
  }

  private Estimate summarise(Run run) {
    Draws draws = run.draws();
    double[] median = Statistics.quantiles(draws.column("median"), 0.5, 0.05, 0.95);
    double spread =
        Statistics.sd(Arrays.stream(draws.column("median")).map(StrictMath::log).toArray());
    double part = sharedError > NEGLIGIBLE_ERROR ? sharedError / spread : 0;
    return new Estimate(
        median[0],
        median[1],
        median[2],
        draws.quantile("beta", 0.5),
        Math.min(1, part * part),
        run.passed());
  }
}
