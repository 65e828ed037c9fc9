package dev.fragilis.internal.structure;

import dev.fragilis.internal.motion.Accelerogram;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Analyses in which each bearing that ruptures sheds its force onto the others. */
final class Cascades {
  private final BearingBridge bridge;
  private final Accelerogram motion;
  private final Map<Integer, List<Analysis>> bySubsteps = new TreeMap<>();

  Cascades(BearingBridge bridge, Accelerogram motion) {
    this.bridge = bridge;
    this.motion = motion;
  }

  /** Queues an analysis, whose fate {@link #run} puts in {@code fates[place]}. */
  void add(double scale, int substeps, double[] strains, Fate[] fates, int place) {
    bySubsteps
        .computeIfAbsent(substeps, key -> new ArrayList<>())
        .add(new Analysis(scale, strains, fates, place));
  }

  void run() {
    for (var entry : bySubsteps.entrySet()) {
      List<Analysis> all = entry.getValue();
      for (int first = 0; first < all.size(); first += BridgeLanes.CAPACITY) {
        run(all.subList(first, Math.min(all.size(), first + BridgeLanes.CAPACITY)), entry.getKey());
      }
    }
  }

  private void run(List<Analysis> batch, int substeps) {
    var lanes = new BridgeLanes(bridge, motion, substeps);
    for (Analysis analysis : batch) {
      int lane = lanes.add(analysis.scale);
      lanes.pier.alarmAt(lane, bridge.pier().failureDisplacement());
      lanes.bearings.alarmAt(lane, analysis.nextRupture());
      analysis.end(Fate.SURVIVED);
    }
    lanes.run((lane, index) -> batch.get(index).goesOn(lanes, lane));
  }

  private final class Analysis {
    private final double scale;
    private final double[] strains;
    private final Fate[] fates;
    private final int place;
    private int ruptured;

    Analysis(double scale, double[] strains, Fate[] fates, int place) {
      this.scale = scale;
      this.strains = strains;
      this.fates = fates;
      this.place = place;
    }

    boolean goesOn(BridgeLanes lanes, int lane) {
      if (!Double.isFinite(lanes.pier.peak(lane) + lanes.bearings.peak(lane))) {
        return end(Fate.UNRESOLVED);
      }
      while (lanes.bearings.isAlarmed(lane)) {
        if (++ruptured == bridge.bearings().failsAt()) {
          return end(Fate.BEARING);
        }
        lanes.bearings.alarmAt(lane, nextRupture());
      }
      if (lanes.pier.isAlarmed(lane)) {
        return end(Fate.PIER);
      }
      lanes.keepBearings(lane, 1 - (double) ruptured / bridge.bearings().count());
      return true;
    }

    double nextRupture() {
      return bridge.bearings().displacement(strains[ruptured]);
    }

    boolean end(Fate fate) {
      fates[place] = fate;
      return false;
    }
  }
}
