package dev.fragilis.internal.workflow;

import dev.fragilis.InputException;
import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.sampler.Metric;
import dev.fragilis.internal.table.Column;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.table.TableReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The file of each chain's step size and metric, from which an update starts. A chain has a row of
 * kind {@code scale}, whose value is the step size, then one of kind {@code direction} for each
 * low-rank direction, whose value is its variance. The other columns are the coordinates.
 */
final class TuningCsv {
  private static final List<String> LEADING = List.of(".chain", ".kind", ".value");

  private TuningCsv() {}

  static void write(List<Sampling.Tuning> tunings, List<String> names, Path file) {
    try (CsvWriter csv =
        CsvWriter.create(file, Stream.concat(LEADING.stream(), names.stream()).toList())) {
      for (int chain = 0; chain < tunings.size(); chain++) {
        Metric metric = tunings.get(chain).metric();
        csv.number(chain + 1)
            .text("scale")
            .number(tunings.get(chain).stepSize())
            .numbers(metric.scales())
            .endRow();
        double[][] directions = metric.directions();
        for (int k = 0; k < directions.length; k++) {
          csv.number(chain + 1)
              .text("direction")
              .number(metric.variances()[k])
              .numbers(directions[k])
              .endRow();
        }
      }
    }
  }

  static List<Sampling.Tuning> read(Path file, int dimension) {
    Table table = TableReader.read(file);
    List<Column> columns = table.columns();
    if (columns.size() != LEADING.size() + dimension || table.rowCount() == 0) {
      throw damaged(file);
    }
    List<Sampling.Tuning> tunings = new ArrayList<>();
    double[] values = columns.get(2).numbersOrNaN();
    for (int first = 0, end = 1; first < values.length; first = end++) {
      while (end < values.length && columns.get(1).text(end).equals("direction")) {
        end++;
      }
      double[][] rows =
          IntStream.range(first, end)
              .mapToObj(
                  row ->
                      columns.stream()
                          .skip(LEADING.size())
                          .mapToDouble(column -> column.number(row))
                          .toArray())
              .toArray(double[][]::new);
      try {
        Metric metric =
            new Metric(
                rows[0],
                Arrays.copyOfRange(rows, 1, rows.length),
                Arrays.copyOfRange(values, first + 1, end));
        tunings.add(new Sampling.Tuning(values[first], metric));
      } catch (IllegalArgumentException e) {
        throw damaged(file);
      }
    }
    return tunings;
  }

  private static InputException damaged(Path file) {
    return RunRecord.damaged(
        Objects.requireNonNull(file.getParent()), file.getFileName() + " does not fit the model");
  }
}
