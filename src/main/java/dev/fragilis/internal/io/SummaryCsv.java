package dev.fragilis.internal.io;

import dev.fragilis.internal.diagnostics.Diagnosis;
import dev.fragilis.internal.diagnostics.Summary;
import dev.fragilis.internal.table.CsvWriter;
import java.nio.file.Path;
import java.util.List;

/** Writes {@code summary.csv}. */
public final class SummaryCsv {
  public static final String FILE = "summary.csv";

  public static final List<String> HEADERS =
      List.of(
          "variable",
          "mean",
          "median",
          "sd",
          "q5",
          "q95",
          "mcse_mean",
          "ess_bulk",
          "ess_tail",
          "rhat");

  private SummaryCsv() {}

  public static void write(Diagnosis diagnosis, Path file) {
    try (CsvWriter csv = CsvWriter.create(file, HEADERS)) {
      for (Summary row : diagnosis.summaries()) {
        csv.text(row.variable()).numbers(row.mean(), row.median(), row.sd(), row.q5(), row.q95());
        csv.numbers(row.mcseMean(), row.essBulk(), row.essTail(), row.rhat()).endRow();
      }
    }
  }
}
