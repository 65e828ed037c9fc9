package dev.fragilis.internal.structure;

import dev.fragilis.internal.motion.Accelerogram;
import dev.fragilis.internal.motion.Intensities;

/**
 * The response of a two-mass bridge whose bearings all hold, at every sample of a record.
 *
 * @param step seconds between samples
 * @param pier the pier's top, relative to the ground
 * @param bearings the deck, relative to the pier's top
 */
public record ResponseHistory(double step, Trace pier, Trace bearings) {

  /** What one spring went through. */
  public static final class Trace {
    private final double[] displacement;
    private final double[] velocity;
    private final double[] force;
    private double peak;

    private Trace(int points) {
      displacement = new double[points];
      velocity = new double[points];
      force = new double[points];
    }

    /** Returns the displacement at each sample, m. */
    public double[] displacement() {
      return displacement.clone();
    }

    /** Returns the velocity at each sample, m/s. */
    public double[] velocity() {
      return velocity.clone();
    }

    /** Returns the force of the spring without its dashpot at each sample, N. */
    public double[] force() {
      return force.clone();
    }

    /** Returns the largest absolute displacement, between the samples too, m. */
    public double peakDisplacement() {
      return peak;
    }

    /** Returns the largest absolute force at a sample, N. */
    public double peakForce() {
      return Intensities.peak(force);
    }
  }

  /** Integrates with the step that the bridge's periods call for. */
  public static ResponseHistory of(TwoMassBridge bridge, Accelerogram motion) {
    return of(bridge, motion, bridge.substeps(motion.step()));
  }

  /** Integrates with so many steps to each step of the record. */
  public static ResponseHistory of(TwoMassBridge bridge, Accelerogram motion, int substeps) {
    var state = new TwoMassMotion(bridge, motion.step() / substeps, motion.at(0));
    var pier = new Trace(motion.points());
    var bearings = new Trace(motion.points());
    for (int i = 0; i < motion.points(); i++) {
      pier.displacement[i] = state.pierDisplacement();
      pier.force[i] = state.pierForce();
      bearings.displacement[i] = state.bearingDisplacement();
      bearings.force[i] = state.bearingForce();
      double pierBefore = state.pierVelocity();
      double bearingsBefore = state.bearingVelocity();
      for (int sub = 0; sub < substeps; sub++) {
        pier.peak = Math.max(pier.peak, Math.abs(state.pierDisplacement()));
        bearings.peak = Math.max(bearings.peak, Math.abs(state.bearingDisplacement()));
        state.advance(motion.between(i, (double) sub / substeps));
        if (sub == 0) {
          pier.velocity[i] = (pierBefore + state.pierVelocity()) / 2;
          bearings.velocity[i] = (bearingsBefore + state.bearingVelocity()) / 2;
          if (i == motion.points() - 1) {
            break;
          }
        }
      }
    }
    return new ResponseHistory(motion.step(), pier, bearings);
  }
}
