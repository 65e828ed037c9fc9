package dev.fragilis.internal.study.ida;

import dev.fragilis.internal.study.SimulatedCapacities;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Adds up the records of one bridge. */
final class BridgeTally {
  private final double[] levels;
  private final int samples;
  private final int[] bandSizes;
  private final List<double[]> pierDuctility = new ArrayList<>();
  private final List<double[]> bearingStrain = new ArrayList<>();

  // The counts of RecordTally, summed over the records.
  private final long[] pier;
  private final long[] bearing;
  private final long[] unresolved;
  private final long[] firstFailed;
  private final long[] lastStood;
  private final long[][] failed;

  /** The sum over records of the squared number of samples that fail. */
  private final double[] squares;

  /** Neighbouring levels often have the same counts, and inverting a beta is slow. */
  private final Map<List<Double>, FailureInterval> intervals = new HashMap<>();

  BridgeTally(double[] levels, int samples, int bands) {
    this.levels = levels;
    this.samples = samples;
    bandSizes = new int[bands];
    for (int sample = 0; sample < samples; sample++) {
      bandSizes[RecordTally.band(sample, samples, bandSizes.length)]++;
    }
    pier = new long[levels.length];
    bearing = new long[levels.length];
    unresolved = new long[levels.length];
    firstFailed = new long[levels.length];
    lastStood = new long[levels.length];
    failed = new long[bandSizes.length][levels.length];
    squares = new double[levels.length];
  }

  void add(RecordTally record) {
    pierDuctility.add(record.pierDuctility);
    bearingStrain.add(record.bearingStrain);
    add(pier, record.pier);
    add(bearing, record.bearing);
    add(unresolved, record.unresolved);
    add(firstFailed, record.firstFailed);
    add(lastStood, record.lastStood);
    for (int band = 0; band < failed.length; band++) {
      add(failed[band], record.failed[band]);
    }
    for (int level = 0; level < levels.length; level++) {
      double failures = (double) record.pier[level] + record.bearing[level];
      squares[level] += failures * failures;
    }
  }

  BridgeResult result() {
    List<FailurePoint> points = IntStream.range(0, levels.length).mapToObj(this::point).toList();
    return new BridgeResult(
        points,
        capacities(),
        sharedError(points),
        List.copyOf(pierDuctility),
        List.copyOf(bearingStrain));
  }

  private FailurePoint point(int level) {
    double all = (double) samples * pierDuctility.size();
    double known = all - (double) unresolved[level];
    double probability = (double) (pier[level] + bearing[level]) / known;
    double[] byBand = new double[failed.length];
    Arrays.setAll(byBand, band -> shareInBand(band, level) * all / known);
    var interval =
        intervals.computeIfAbsent(
            List.of(
                known / samples,
                probability,
                squares[level] / samples / known,
                varianceOverBands(byBand)),
            key -> FailureInterval.of(key.get(0), key.get(1), key.get(2), key.get(3)));
    return new FailurePoint(
        levels[level],
        probability,
        (double) pier[level] / known,
        (double) bearing[level] / known,
        interval,
        (double) unresolved[level] / all);
  }

  private List<SimulatedCapacities.Bin> capacities() {
    int central =
        IntStream.range(0, bandSizes.length)
            .filter(band -> RecordTally.isCentral(band, bandSizes.length))
            .map(band -> bandSizes[band])
            .sum();
    List<SimulatedCapacities.Bin> bins = new ArrayList<>();
    for (int level = 0; level < levels.length; level++) {
      if (firstFailed[level] > 0) {
        bins.add(
            new SimulatedCapacities.Bin(
                level == 0 ? 0 : levels[level - 1],
                levels[level],
                (double) firstFailed[level] / central));
      }
      if (lastStood[level] > 0) {
        bins.add(
            new SimulatedCapacities.Bin(
                levels[level], Double.POSITIVE_INFINITY, (double) lastStood[level] / central));
      }
    }
    return bins;
  }

  /**
   * Returns how far the bearing posterior shifts the failure curve, as a standard deviation of log
   * intensity. A curve that is shifted by d sweeps an area of d times its rise.
   */
  private double sharedError(List<FailurePoint> points) {
    double[] areas = new double[failed.length];
    for (int level = 1; level < levels.length; level++) {
      double width = StrictMath.log(levels[level] / levels[level - 1]);
      for (int band = 0; band < areas.length; band++) {
        areas[band] += width * (shareInBand(band, level - 1) + shareInBand(band, level)) / 2;
      }
    }
    var range =
        points.stream()
            .mapToDouble(FailurePoint::probability)
            .filter(Double::isFinite)
            .summaryStatistics();
    double rise = range.getMax() - range.getMin();
    return rise > 0 ? Math.sqrt(varianceOverBands(areas)) / rise : 0;
  }

  private double shareInBand(int band, int level) {
    return (double) failed[band][level] / ((double) bandSizes[band] * pierDuctility.size());
  }

  private double varianceOverBands(double[] values) {
    double mean = 0;
    for (int band = 0; band < values.length; band++) {
      mean += (values[band] - values[0]) * bandSizes[band] / samples;
    }
    double variance = 0;
    for (int band = 0; band < values.length; band++) {
      double distance = values[band] - values[0] - mean;
      variance += distance * distance * bandSizes[band] / samples;
    }
    return variance;
  }

  private static void add(long[] sums, int[] counts) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += counts[i];
    }
  }
}
