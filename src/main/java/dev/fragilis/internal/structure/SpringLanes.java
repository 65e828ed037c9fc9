package dev.fragilis.internal.structure;

/**
 * One bilinear spring in each of many analyses, a lane to an element. Lengths are in metres. Single
 * precision doubles the lanes of a vector, and its rounding lies far below the error of the step.
 */
final class SpringLanes {
  final float reach;

  /** The stiffness that yielding takes away, N/m: that of the elastic-plastic part. */
  final double softening;

  /** The stiffness after yield, over the softening. */
  final float linear;

  /** The change of displacement over the last step. */
  final float[] move = new float[BridgeLanes.CAPACITY];

  final float[] displacement = new float[BridgeLanes.CAPACITY];

  /** The stretch of the elastic-plastic part, which stays within the reach. */
  final float[] elastic = new float[BridgeLanes.CAPACITY];

  // The bits of floats without their sign, which sort as the floats do, and compare faster.
  final int[] peakBits = new int[BridgeLanes.CAPACITY];
  final int[] alarmBits = new int[BridgeLanes.CAPACITY];

  // The move changes by the sum of these gains, each times the quantity that names it. A force is
  // taken over its spring's softening.
  final float[] byGround = new float[BridgeLanes.CAPACITY];
  final float[] byPierMove = new float[BridgeLanes.CAPACITY];
  final float[] byBearingMove = new float[BridgeLanes.CAPACITY];
  final float[] byPierForce = new float[BridgeLanes.CAPACITY];
  final float[] byBearingForce = new float[BridgeLanes.CAPACITY];

  SpringLanes(Bilinear rule) {
    // With a hardening of 1 the spring is linear, as is one that never yields.
    double hardening = rule.hardening() < 1 ? rule.hardening() : 0;
    reach = rule.hardening() < 1 ? (float) rule.yieldDisplacement() : Float.MAX_VALUE;
    softening = (1 - hardening) * rule.stiffness();
    linear = (float) (hardening / (1 - hardening));
    for (int lane = 0; lane < BridgeLanes.CAPACITY; lane++) {
      silence(lane);
    }
  }

  /** Returns the largest absolute displacement so far; not finite once the numbers overflow. */
  double peak(int lane) {
    return Float.intBitsToFloat(peakBits[lane]);
  }

  /** Has the kernel stop at the step in which the peak reaches a displacement. */
  void alarmAt(int lane, double displacement) {
    alarmBits[lane] = Float.floatToRawIntBits((float) Math.max(0, displacement));
  }

  void silence(int lane) {
    alarmBits[lane] = Integer.MAX_VALUE;
  }

  boolean isAlarmed(int lane) {
    return peakBits[lane] >= alarmBits[lane];
  }

  void copy(int from, int to) {
    float[][] all = {
      move, displacement, elastic, byGround, byPierMove, byBearingMove, byPierForce, byBearingForce
    };
    for (float[] values : all) {
      values[to] = values[from];
    }
    peakBits[to] = peakBits[from];
    alarmBits[to] = alarmBits[from];
  }
}
