package dev.fragilis.internal.study.soil;

import dev.fragilis.internal.site.SiteMethod;
import dev.fragilis.internal.table.CsvWriter;
import java.util.List;

/**
 * One method and one scaled record, on the mean profile and then on each random one.
 *
 * @param level the intensity to which the record was scaled, in the user's unit; NaN if it was not
 */
@SuppressWarnings("ArrayRecordComponent")
record SoilCase(
    SiteMethod method,
    String record,
    double level,
    double inputPga,
    double[] inputSpectrum,
    List<SoilRun> runs) {
  /** Starts a row with what names this case and one of its runs. */
  CsvWriter begin(CsvWriter csv, SoilRun run) {
    return csv.text(SoilFile.label(method.kind())).text(record).numbers(level, run.profile());
  }

  SoilChecks checks() {
    return runs.stream().map(SoilRun::checks).reduce(SoilChecks.NONE, SoilChecks::plus);
  }
}
