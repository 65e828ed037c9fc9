package dev.fragilis.internal.structure;

/**
 * The time loop of a few neighbouring analyses. Implementations do the same additions and
 * multiplications in the same order, so they agree to the last bit.
 */
interface LaneKernel {
  /** Returns how many lanes one call advances. */
  int width();

  /**
   * Takes the steps from {@code from} up to {@code to}, or through the first that sets off an
   * alarm.
   *
   * @param lane the first of the lanes
   * @param ground the record's acceleration at the start of each step
   * @return the next step to take
   */
  int advance(SpringLanes pier, SpringLanes bearing, int lane, float[] ground, int from, int to);
}
