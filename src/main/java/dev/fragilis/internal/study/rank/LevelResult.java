package dev.fragilis.internal.study.rank;

import dev.fragilis.internal.study.faults.GroupEntry;
import dev.fragilis.internal.study.soil.SoilChecks;
import java.io.Serializable;
import java.util.List;

/**
 * What befell every sample of a location's bridges at one level.
 *
 * @param ends for each motion of the group, the number of samples under it and those before it
 * @param soils in the order of the location's
 */
@SuppressWarnings("ArrayRecordComponent")
record LevelResult(List<GroupEntry> group, int[] ends, List<OnSoil> soils, Effort effort)
    implements Serializable {
  /**
   * The results on the mean soil, or on the random ones.
   *
   * @param surfacePga the geometric mean over the samples
   * @param pgv at the surface in each sample, m/s; empty where it is not wanted
   * @param fates by bridge and sample, as {@link Damage} packs them
   */
  @SuppressWarnings("ArrayRecordComponent")
  record OnSoil(SoilChecks checks, double surfacePga, float[] pgv, byte[][] fates)
      implements Serializable {}

  /** Returns the first sample under a motion. */
  int start(int motion) {
    return motion == 0 ? 0 : ends[motion - 1];
  }
}
