package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.io.record.Recording;
import dev.fragilis.internal.study.SimulatedCapacities;
import dev.fragilis.internal.table.CsvWriter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams the tables of a study, one bridge after another. */
final class IdaTables implements AutoCloseable {
  /** Responses are accurate to 1%, so five figures are plenty. */
  private static final double LEAST_OF_FIVE_FIGURES = 1e4;

  private final List<Recording> records;
  private final boolean named;
  private final CsvWriter failure;
  private final CsvWriter fragilities;
  private final CsvWriter capacities;
  private final @Nullable CsvWriter responses;
  private final @Nullable CsvWriter medians;

  /**
   * Creates the files.
   *
   * @param named whether each row starts with its bridge
   */
  IdaTables(OutputFolder output, List<Recording> records, boolean named, boolean withResponses) {
    this.records = records;
    this.named = named;
    failure =
        open(
            output,
            "failure.csv",
            "level",
            "probability",
            "pier",
            "bearing",
            "q5",
            "q95",
            "unresolved",
            "posterior_share");
    fragilities =
        open(
            output,
            "bridges.csv",
            "period",
            "level_at_half",
            "bearing_first",
            "median",
            "q5",
            "q95",
            "beta",
            "posterior_share",
            "unresolved",
            "passed");
    capacities = open(output, "capacities.csv", "survived", "failed", "weight", "shared_error");
    responses =
        withResponses
            ? open(
                output,
                "responses.csv",
                "record",
                "level",
                "pier_ductility",
                "bearing_strain",
                "component")
            : null;
    medians =
        withResponses
            ? open(output, "medians.csv", "level", "pier_ductility", "bearing_strain")
            : null;
  }

  void add(BridgeSummary summary, BridgeResult result) {
    String name = summary.name();
    for (FailurePoint point : result.failure()) {
      FailureInterval interval = point.interval();
      row(failure, name)
          .numbers(
              point.level(),
              point.probability(),
              point.pier(),
              point.bearing(),
              interval.lower(),
              interval.upper(),
              point.unresolved(),
              interval.posteriorShare())
          .endRow();
    }
    SimulatedCapacities.Estimate fit = summary.fit();
    row(fragilities, name)
        .numbers(
            summary.period(),
            summary.levelAtHalf(),
            summary.bearingFirst(),
            fit.median(),
            fit.lower(),
            fit.upper(),
            fit.beta(),
            fit.sharedPart(),
            summary.unresolved())
        .text(String.valueOf(summary.passed()))
        .endRow();
    for (SimulatedCapacities.Bin bin : result.capacities()) {
      row(capacities, name)
          .numbers(bin.survived(), bin.failed(), bin.weight(), result.sharedError())
          .endRow();
    }
    if (responses != null && medians != null) {
      addResponses(name, result, responses, medians);
    }
  }

  @Override
  public void close() {
    try (failure;
        fragilities;
        capacities;
        responses;
        medians) {
      // Each file is closed even if another cannot be.
    }
  }

  private void addResponses(String name, BridgeResult result, CsvWriter each, CsvWriter middle) {
    double[] levels = result.along(FailurePoint::level);
    for (int i = 0; i < records.size(); i++) {
      Recording record = records.get(i);
      double[] pier = result.pierDuctility().get(i);
      double[] bearing = result.bearingStrain().get(i);
      for (int level = 0; level < levels.length; level++) {
        row(each, name)
            .text(record.name())
            .number(levels[level])
            .number(rounded(pier[level]))
            .number(rounded(bearing[level]))
            .text(record.component())
            .endRow();
      }
    }
    double[] pier = BridgeResult.medians(result.pierDuctility());
    double[] bearing = BridgeResult.medians(result.bearingStrain());
    for (int level = 0; level < levels.length; level++) {
      row(middle, name)
          .numbers(levels[level], rounded(pier[level]), rounded(bearing[level]))
          .endRow();
    }
  }

  private CsvWriter open(OutputFolder output, String file, String... headers) {
    return CsvWriter.create(
        output.file(file),
        Stream.concat(named ? Stream.of("bridge") : Stream.empty(), Stream.of(headers)).toList());
  }

  private CsvWriter row(CsvWriter csv, String name) {
    return named ? csv.text(name) : csv;
  }

  private static double rounded(double value) {
    double scale = 1;
    while (value * scale < LEAST_OF_FIVE_FIGURES && scale < 1e20) {
      scale *= 10;
    }
    return Math.rint(value * scale) / scale;
  }
}
