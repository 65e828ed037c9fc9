package dev.fragilis.internal.structure;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The time loop of one vector of analyses, with their state in registers. It is one long method
 * because Java 17 puts a vector on the heap whenever it crosses a call that was not inlined. It
 * bounds magnitudes on their bits, as the floating-point {@code min} and {@code max} spend several
 * instructions on NaN. Each step waits for the last, so sums are ordered to keep that chain short.
 */
final class SimdLaneKernel implements LaneKernel {
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  @Override
  public int width() {
    return FLOATS.length();
  }

  @Override
  public int advance(
      SpringLanes pier, SpringLanes bearing, int lane, float[] ground, int from, int to) {
    var sign = IntVector.broadcast(INTS, Integer.MIN_VALUE);
    var size = IntVector.broadcast(INTS, Integer.MAX_VALUE);

    var pierReach = IntVector.broadcast(INTS, Float.floatToRawIntBits(pier.reach));
    var pierLinear = FloatVector.broadcast(FLOATS, pier.linear);
    var pierByGround = FloatVector.fromArray(FLOATS, pier.byGround, lane);
    var pierByPierMove = FloatVector.fromArray(FLOATS, pier.byPierMove, lane);
    var pierByBearingMove = FloatVector.fromArray(FLOATS, pier.byBearingMove, lane);
    var pierByPierForce = FloatVector.fromArray(FLOATS, pier.byPierForce, lane);
    var pierByBearingForce = FloatVector.fromArray(FLOATS, pier.byBearingForce, lane);
    var pierAlarm = IntVector.fromArray(INTS, pier.alarmBits, lane);
    var pierMove = FloatVector.fromArray(FLOATS, pier.move, lane);
    var pierAt = FloatVector.fromArray(FLOATS, pier.displacement, lane);
    var pierElastic = FloatVector.fromArray(FLOATS, pier.elastic, lane);
    var pierPeak = IntVector.fromArray(INTS, pier.peakBits, lane);

    var bearingReach = IntVector.broadcast(INTS, Float.floatToRawIntBits(bearing.reach));
    var bearingLinear = FloatVector.broadcast(FLOATS, bearing.linear);
    var bearingByGround = FloatVector.fromArray(FLOATS, bearing.byGround, lane);
    var bearingByPierMove = FloatVector.fromArray(FLOATS, bearing.byPierMove, lane);
    var bearingByBearingMove = FloatVector.fromArray(FLOATS, bearing.byBearingMove, lane);
    var bearingByPierForce = FloatVector.fromArray(FLOATS, bearing.byPierForce, lane);
    var bearingByBearingForce = FloatVector.fromArray(FLOATS, bearing.byBearingForce, lane);
    var bearingAlarm = IntVector.fromArray(INTS, bearing.alarmBits, lane);
    var bearingMove = FloatVector.fromArray(FLOATS, bearing.move, lane);
    var bearingAt = FloatVector.fromArray(FLOATS, bearing.displacement, lane);
    var bearingElastic = FloatVector.fromArray(FLOATS, bearing.elastic, lane);
    var bearingPeak = IntVector.fromArray(INTS, bearing.peakBits, lane);

    int step = from;
    do {
      var shake = FloatVector.broadcast(FLOATS, ground[step]);
      var pierForce = pierAt.mul(pierLinear).add(pierElastic);
      var bearingForce = bearingAt.mul(bearingLinear).add(bearingElastic);
      var pierCoast =
          pierByGround
              .mul(shake)
              .add(pierMove)
              .add(pierByPierMove.mul(pierMove).add(pierByBearingMove.mul(bearingMove)));
      var bearingCoast =
          bearingByGround
              .mul(shake)
              .add(bearingMove)
              .add(bearingByPierMove.mul(pierMove).add(bearingByBearingMove.mul(bearingMove)));

      var pierPush = pierByPierForce.mul(pierForce).add(pierByBearingForce.mul(bearingForce));
      pierMove = pierCoast.add(pierPush);
      pierAt = pierAt.add(pierMove);
      var pierTrial = pierElastic.add(pierCoast).add(pierPush).reinterpretAsInts();
      pierElastic =
          pierTrial.and(size).min(pierReach).or(pierTrial.and(sign)).reinterpretAsFloats();
      pierPeak = pierPeak.max(pierAt.reinterpretAsInts().and(size));

      var bearingPush =
          bearingByPierForce.mul(pierForce).add(bearingByBearingForce.mul(bearingForce));
      bearingMove = bearingCoast.add(bearingPush);
      bearingAt = bearingAt.add(bearingMove);
      var bearingTrial = bearingElastic.add(bearingCoast).add(bearingPush).reinterpretAsInts();
      bearingElastic =
          bearingTrial.and(size).min(bearingReach).or(bearingTrial.and(sign)).reinterpretAsFloats();
      bearingPeak = bearingPeak.max(bearingAt.reinterpretAsInts().and(size));

    } while (++step < to
        && !pierPeak
            .sub(pierAlarm)
            .and(bearingPeak.sub(bearingAlarm))
            .compare(VectorOperators.GE, 0)
            .anyTrue());

    pierMove.intoArray(pier.move, lane);
    pierAt.intoArray(pier.displacement, lane);
    pierElastic.intoArray(pier.elastic, lane);
    pierPeak.intoArray(pier.peakBits, lane);

    bearingMove.intoArray(bearing.move, lane);
    bearingAt.intoArray(bearing.displacement, lane);
    bearingElastic.intoArray(bearing.elastic, lane);
    bearingPeak.intoArray(bearing.peakBits, lane);
    return step;
  }
}
