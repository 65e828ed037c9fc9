package dev.fragilis.internal.study.faults;

import dev.fragilis.internal.hazard.site.MotionGroup;
import dev.fragilis.internal.io.OutputFolder;
import dev.fragilis.internal.table.CsvWriter;
import dev.fragilis.internal.text.Decimals;
import java.util.List;
import java.util.Optional;

/** Writes {@code groups.csv}, and keeps count of the motions that had to be scaled far. */
public final class GroupTable implements AutoCloseable {
  private final CsvWriter csv;
  private long seats;
  private long outside;
  private double leastScale = Double.POSITIVE_INFINITY;
  private double mostScale;

  /** Starts the table. */
  public GroupTable(OutputFolder output) {
    csv =
        CsvWriter.create(
            output.file("groups.csv"),
            "site",
            "level",
            "record",
            "source",
            "seats",
            "scale",
            "in_window",
            "short_period",
            "long_period");
  }

  /** Adds the group of one level, which is in the user's unit. */
  public void add(String site, double level, List<GroupEntry> entries) {
    for (GroupEntry entry : entries) {
      csv.text(site).number(level).text(entry.record()).text(entry.source());
      csv.numbers(entry.seats(), entry.scale()).text(String.valueOf(entry.inWindow()));
      csv.numbers(entry.shortPeriod(), entry.longPeriod()).endRow();
      seats += entry.seats();
      outside += entry.inWindow() ? 0 : entry.seats();
      leastScale = Math.min(leastScale, entry.scale());
      mostScale = Math.max(mostScale, entry.scale());
    }
  }

  /** Returns what to say, if any motion's own PGA was not near its level. */
  public Optional<String> warning() {
    if (outside == 0) {
      return Optional.empty();
    }
    return Optional.of(
        outside
            + " of the "
            + seats
            + " places in the groups had no motion within "
            + MotionGroup.WINDOW
            + " in log10 of their level, and took the nearest; scale factors run from "
            + Decimals.significant(leastScale, 2)
            + " to "
            + Decimals.significant(mostScale, 2)
            + " (groups.csv).");
  }

  @Override
  public void close() {
    csv.close();
  }
}
