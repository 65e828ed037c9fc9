package dev.fragilis.internal.structure;

/** The time loop of one analysis. */
final class PlainLaneKernel implements LaneKernel {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public int advance(
      SpringLanes pier, SpringLanes bearing, int lane, float[] ground, int from, int to) {
    int step = from;
    do {
      float pierMove = pier.move[lane];
      float bearingMove = bearing.move[lane];
      float pierForce = force(pier, lane);
      float bearingForce = force(bearing, lane);
      move(pier, lane, ground[step], pierMove, bearingMove, pierForce, bearingForce);
      move(bearing, lane, ground[step], pierMove, bearingMove, pierForce, bearingForce);
    } while (++step < to && !pier.isAlarmed(lane) && !bearing.isAlarmed(lane));
    return step;
  }

  private static float force(SpringLanes spring, int lane) {
    return spring.displacement[lane] * spring.linear + spring.elastic[lane];
  }

  private static void move(
      SpringLanes spring,
      int lane,
      float ground,
      float pierMove,
      float bearingMove,
      float pierForce,
      float bearingForce) {
    float coast =
        spring.byGround[lane] * ground
            + spring.move[lane]
            + (spring.byPierMove[lane] * pierMove + spring.byBearingMove[lane] * bearingMove);
    float push = spring.byPierForce[lane] * pierForce + spring.byBearingForce[lane] * bearingForce;
    float move = coast + push;
    float trial = spring.elastic[lane] + coast + push;
    spring.move[lane] = move;
    spring.displacement[lane] += move;
    spring.elastic[lane] =
        Math.abs(trial) < spring.reach ? trial : Math.copySign(spring.reach, trial);
    int size = Float.floatToRawIntBits(spring.displacement[lane]) & Integer.MAX_VALUE;
    spring.peakBits[lane] = Math.max(spring.peakBits[lane], size);
  }
}
