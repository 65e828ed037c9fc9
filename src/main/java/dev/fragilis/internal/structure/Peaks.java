package dev.fragilis.internal.structure;

import dev.fragilis.internal.motion.Accelerogram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The peak displacements of a bridge whose bearings all hold, in m. Up to the first rupture the
 * response does not depend on the rupture strains, so these serve every sample of them.
 *
 * @param bearingWhilePierStands the bearings' peak up to the moment at which the pier fails
 */
record Peaks(double pier, double bearing, double bearingWhilePierStands) {
  static final Peaks UNRESOLVED = new Peaks(Double.NaN, Double.NaN, Double.NaN);

  /** Analyses the bridge under a record at each scale factor. */
  static List<Peaks> of(BearingBridge bridge, Accelerogram motion, double[] scales, int substeps) {
    List<Peaks> peaks = new ArrayList<>(scales.length);
    while (peaks.size() < scales.length) {
      int first = peaks.size();
      int count = Math.min(BridgeLanes.CAPACITY, scales.length - first);
      var lanes = new BridgeLanes(bridge, motion, substeps);
      for (int i = 0; i < count; i++) {
        lanes.pier.alarmAt(lanes.add(scales[first + i]), bridge.pier().failureDisplacement());
      }
      peaks.addAll(run(lanes, count));
    }
    return peaks;
  }

  private static List<Peaks> run(BridgeLanes lanes, int count) {
    double[] atPierFailure = new double[count];
    Arrays.fill(atPierFailure, Double.POSITIVE_INFINITY);
    lanes.run(
        (lane, analysis) -> {
          atPierFailure[lane] = lanes.bearings.peak(lane);
          lanes.silence(lane);
          return true;
        });
    List<Peaks> peaks = new ArrayList<>(count);
    for (int lane = 0; lane < count; lane++) {
      double pier = lanes.pier.peak(lane);
      double bearing = lanes.bearings.peak(lane);
      peaks.add(
          Double.isFinite(pier + bearing)
              ? new Peaks(pier, bearing, Math.min(bearing, atPierFailure[lane]))
              : UNRESOLVED);
    }
    return peaks;
  }

  boolean isResolved() {
    return !Double.isNaN(pier);
  }

  /** Returns the larger relative difference of the two peaks from a finer analysis, or NaN. */
  double differenceFrom(Peaks finer) {
    return Math.max(relative(pier, finer.pier), relative(bearing, finer.bearing));
  }

  private static double relative(double coarse, double fine) {
    return coarse == fine ? 0 : Math.abs(coarse / fine - 1);
  }
}
