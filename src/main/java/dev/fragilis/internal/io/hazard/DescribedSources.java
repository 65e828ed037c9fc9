package dev.fragilis.internal.io.hazard;

import dev.fragilis.InputException;
import dev.fragilis.internal.hazard.BrownianPassageTime;
import dev.fragilis.internal.hazard.HazardCurve;
import dev.fragilis.internal.hazard.HazardSource;
import dev.fragilis.internal.hazard.Poisson;
import dev.fragilis.internal.hazard.Recurrence;
import dev.fragilis.internal.io.YamlNode;
import dev.fragilis.internal.math.Normal;
import dev.fragilis.internal.table.Table;
import dev.fragilis.internal.units.Intensity;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Sources that a study file describes itself: a recurrence, and the shaking of one event. */
final class DescribedSources {
  /** Lognormal shaking is tabulated at this step in z, which keeps its rates within 0.03%. */
  private static final double STEP = 0.05;

  private static final int STEPS_EACH_WAY = 120;

  private DescribedSources() {}

  static List<HazardSource> read(YamlNode sources, Intensity intensity, Consumer<String> notes) {
    if (sources.entries().isEmpty()) {
      throw sources.refuse(
          "No source is described.", "Describe one under its name, or delete the key.");
    }
    return sources.entries().entrySet().stream()
        .map(entry -> source(entry.getKey(), entry.getValue(), intensity, notes))
        .toList();
  }

  /** Returns a renewal process, refusing one outside the range in which events can be counted. */
  static Recurrence renewal(
      double meanInterval, double aperiodicity, double elapsed, String place) {
    if (meanInterval < 1 || aperiodicity < 0.01 || aperiodicity > 3) {
      throw new InputException(
          place,
          "A renewal source needs a mean interval of a year or more, and an aperiodicity from 0.01 to 3.",
          "Give the interval in years, and its coefficient of variation as a fraction, such as 0.24.");
    }
    return new BrownianPassageTime(meanInterval, aperiodicity, elapsed);
  }

  private static HazardSource source(
      String name, YamlNode node, Intensity intensity, Consumer<String> notes) {
    boolean poisson = node.has("annual_rate");
    node.allowKeys(
        poisson
            ? List.of("annual_rate", "shaking")
            : List.of("annual_rate", "mean_interval", "aperiodicity", "elapsed", "shaking"));
    Recurrence recurrence =
        poisson
            ? new Poisson(node.get("annual_rate").positive())
            : renewal(
                node.get("mean_interval").positive(),
                node.get("aperiodicity").positive(),
                node.get("elapsed").between(0, 1e6),
                node.place());
    YamlNode shaking = node.get("shaking");
    if (shaking.isMapping() && !shaking.has("file")) {
      shaking.allowKeys("median", "beta");
      return new HazardSource(
          name,
          recurrence,
          lognormal(
              shaking.get("median").positive() * intensity.toSi(),
              shaking.get("beta").between(0.001, 5)));
    }
    Table table = shaking.table();
    double[] levels = table.column("im").numbers();
    double[] values = table.column("p_given_event").numbers();
    return new RawCurve(
            "",
            Double.NaN,
            Double.NaN,
            name,
            "",
            "",
            levels,
            values,
            new RawCurve.PerEvent(recurrence),
            table::place)
        .toSource(intensity, notes);
  }

  private static HazardCurve lognormal(double median, double beta) {
    double[] z =
        IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY).mapToDouble(i -> i * STEP).toArray();
    return HazardCurve.of(
        Arrays.stream(z).map(at -> median * Math.exp(beta * at)).toArray(),
        Arrays.stream(z).map(at -> Normal.cdf(-at)).toArray());
  }
}
