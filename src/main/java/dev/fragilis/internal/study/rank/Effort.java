package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.io.RunRecord;
import dev.fragilis.internal.table.TextTable;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.EnumMap;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** How many times each stage of the chain ran, and for how much processor time. */
final class Effort implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final EnumMap<Stage, Long> counts = new EnumMap<>(Stage.class);
  private final EnumMap<Stage, Long> nanoseconds = new EnumMap<>(Stage.class);

  /** The stages, named for what each counts. */
  enum Stage {
    MOTIONS,
    SOIL_COLUMNS,
    SECTIONS,
    TIME_HISTORIES,
    FITS;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Does one piece of a stage's work on this thread. */
  <T> T measure(Stage stage, Supplier<T> work) {
    return measure(stage, work, result -> 1);
  }

  /** Does work that counts for as many pieces as its result says. */
  <T> T measure(Stage stage, Supplier<T> work, ToIntFunction<T> count) {
    long start = now();
    T result = work.get();
    nanoseconds.merge(stage, now() - start, Long::sum);
    counts.merge(stage, (long) count.applyAsInt(result), Long::sum);
    return result;
  }

  void add(Effort other) {
    other.counts.forEach((stage, count) -> counts.merge(stage, count, Long::sum));
    other.nanoseconds.forEach((stage, time) -> nanoseconds.merge(stage, time, Long::sum));
  }

  TextTable table() {
    var table = new TextTable("stage", "computed", "processor time (s)");
    counts.forEach(
        (stage, count) ->
            table
                .text(stage.label().replace('_', ' '))
                .fixed(count.doubleValue(), 0)
                .fixed(seconds(stage), 1));
    return table;
  }

  void writeTo(RunRecord record) {
    counts.forEach(
        (stage, count) ->
            record
                .put(stage.label(), count.doubleValue())
                .put(stage.label() + "_seconds", seconds(stage)));
  }

  private double seconds(Stage stage) {
    return nanoseconds.getOrDefault(stage, 0L) / 1e9;
  }

  private static long now() {
    return THREADS.isCurrentThreadCpuTimeSupported()
        ? THREADS.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
