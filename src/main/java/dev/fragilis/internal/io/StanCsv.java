package dev.fragilis.internal.io;

import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.sampler.Metric;
import dev.fragilis.internal.sampler.MetricKind;
import dev.fragilis.internal.sampler.SamplerSettings;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes draws as CmdStan does, one file for each chain.
 *
 * @param model the model's name
 * @param stepSizes one for each chain, like {@code metrics}
 * @param seconds the time of all the sampling, warm-up included
 */
public record StanCsv(
    Draws draws,
    String model,
    SamplerSettings sampler,
    List<Double> stepSizes,
    List<Metric> metrics,
    double seconds) {
  /** Not named .csv, so that {@code *.csv} matches the chains alone. */
  public static final String NAMES_FILE = "variables.txt";

  /** Of a larger metric only the diagonal is written. */
  private static final int MOST_DENSE = 200;

  /** The only sampler columns that rstan knows; it would take any other for a parameter. */
  private static final List<String> SAMPLER_COLUMNS =
      List.of(
          Draws.LOG_DENSITY,
          Draws.ACCEPTANCE,
          Draws.STEP_SIZE,
          Draws.TREE_DEPTH,
          Draws.LEAPFROG_STEPS,
          Draws.DIVERGENT,
          Draws.ENERGY);

  /** Writes {@code chain-1.csv} and so on, and the table that gives our name for each column. */
  public void write(Path folder) {
    Map<String, String> names = StanNames.of(draws.variables());
    try (CsvWriter csv = CsvWriter.create(folder.resolve(NAMES_FILE), "column", "variable")) {
      names.forEach((column, variable) -> csv.text(column).text(variable).endRow());
    }
    for (int chain = 0; chain < draws.chainCount(); chain++) {
      try (Writer out = Files.newBufferedWriter(folder.resolve("chain-" + (chain + 1) + ".csv"))) {
        writeChain(out, chain, names);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void writeChain(Writer out, int chain, Map<String, String> names) throws IOException {
    List<String> sampler = SAMPLER_COLUMNS.stream().filter(draws::has).toList();
    List<String> columns = new ArrayList<>(sampler);
    columns.addAll(names.values());
    int first = chain * draws.drawsPerChain();
    out.write(settings(chain));
    out.write(String.join(",", sampler) + "," + String.join(",", names.keySet()) + "\n");
    out.write(adaptation(chain));
    for (int draw = first; draw < first + draws.drawsPerChain(); draw++) {
      StringJoiner row = new StringJoiner(",", "", "\n");
      for (String column : columns) {
        row.add(number(draws.value(column, draw)));
      }
      out.write(row.toString());
    }
    out.write(timing());
  }

  private String settings(int chain) {
    // The version keys are there for the readers' sake. CRAN's rstan needs 0, not false.
    return """
        # stan_version_major = 2
        # stan_version_minor = 34
        # stan_version_patch = 0
        # model = %s
        # method = sample
        #     num_samples = %s
        #     num_warmup = %s
        #     save_warmup = 0
        #     thin = 1
        #     algorithm = %s
        #         engine = %s
        #             max_depth = %s
        #         metric = %s
        # id = %s
        #   seed = %s
        # written_by = fragilis-%s
        """
        .formatted(
            StanNames.identifier(model),
            draws.drawsPerChain(),
            sampler.warmup(),
            draws.has(Draws.STEP_SIZE) ? "hmc" : "rwm",
            draws.has(Draws.TREE_DEPTH) ? "nuts" : "static",
            sampler.maxDepth(),
            isDense() ? "dense_e" : "diag_e",
            chain + 1,
            sampler.seed(),
            Product.version());
  }

  /** As in Stan, the metric is over the parameters alone, on their unconstrained scale. */
  private String adaptation(int chain) {
    Metric metric = metrics.get(chain);
    StringBuilder text = new StringBuilder("# Adaptation terminated\n# Step size = ");
    text.append(number(stepSizes.get(chain)));
    text.append(isDense() ? "\n# Elements" : "\n# Diagonal elements")
        .append(" of inverse mass matrix:\n");
    for (double[] row : isDense() ? metric.dense() : new double[][] {metric.diagonal()}) {
      text.append(
          Arrays.stream(row)
              .mapToObj(StanCsv::number)
              .collect(Collectors.joining(", ", "# ", "\n")));
    }
    return text.toString();
  }

  private boolean isDense() {
    return sampler.metric() == MetricKind.LOW_RANK && metrics.get(0).scales().length <= MOST_DENSE;
  }

  /** A run records one time for all chains and both phases, so each chain is given its share. */
  private String timing() {
    return """
        #\s
        #  Elapsed Time: 0 seconds (Warm-up)
        #                %1$s seconds (Sampling)
        #                %1$s seconds (Total)
        #\s
        """
        .formatted(Decimals.fixed(seconds / draws.chainCount(), 3));
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? Decimals.exact(value)
        : Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  }
}
