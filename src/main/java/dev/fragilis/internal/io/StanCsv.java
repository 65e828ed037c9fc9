package dev.fragilis.internal.io;

import dev.fragilis.internal.posterior.Draws;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Writes draws as CmdStan does, one file for each chain.
 *
 * @param model the model's name
 * @param seconds the time of all the sampling, warm-up included
 */
public record StanCsv(
    Draws draws, String model, long seed, int warmup, int maxDepth, double seconds) {
  /** Not named .csv, so that {@code *.csv} matches the chains alone. */
  public static final String NAMES_FILE = "variables.txt";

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
    out.write(adaptation(first));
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
        #         metric = diag_e
        # id = %s
        #   seed = %s
        # written_by = fragilis-%s
        """
        .formatted(
            StanNames.identifier(model),
            draws.drawsPerChain(),
            warmup,
            draws.has(Draws.STEP_SIZE) ? "hmc" : "rwm",
            draws.has(Draws.TREE_DEPTH) ? "nuts" : "static",
            maxDepth,
            chain + 1,
            seed,
            Product.version());
  }

  /**
   * Readers insist on a metric. Ours is over other coordinates than these, so it is left unknown.
   */
  private String adaptation(int firstDraw) {
    return """
        # Adaptation terminated
        # Step size = %s
        # Diagonal elements of inverse mass matrix:
        # %s
        """
        .formatted(
            number(
                draws.has(Draws.STEP_SIZE) ? draws.value(Draws.STEP_SIZE, firstDraw) : Double.NaN),
            String.join(", ", Collections.nCopies(draws.variables().size(), "nan")));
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
