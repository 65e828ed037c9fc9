package dev.fragilis.internal.motion;

import java.io.Serializable;
import java.util.Arrays;

/** One component of ground acceleration in m/s2, evenly sampled and linear between its samples. */
public final class Accelerogram implements Serializable {
  /** Standard gravity, m/s2. */
  public static final double GRAVITY = 9.80665;

  private static final long serialVersionUID = 1L;

  private final double step;
  private final double[] acceleration;

  private Accelerogram(double step, double[] acceleration) {
    if (!(step > 0 && Double.isFinite(step))) {
      throw new IllegalArgumentException("the time step must be positive, not " + step);
    }
    if (acceleration.length < 2) {
      throw new IllegalArgumentException("a record needs two samples or more");
    }
    for (double value : acceleration) {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("an acceleration is " + value);
      }
    }
    this.step = step;
    this.acceleration = acceleration;
  }

  /** Returns the record whose samples lie {@code step} seconds apart, the first at time 0. */
  public static Accelerogram of(double step, double[] acceleration) {
    return new Accelerogram(step, acceleration.clone());
  }

  /** Returns the seconds between samples. */
  public double step() {
    return step;
  }

  /** Returns the number of samples. */
  public int points() {
    return acceleration.length;
  }

  /** Returns the seconds from the first sample to the last. */
  public double duration() {
    return step * (acceleration.length - 1);
  }

  /** Returns one sample. */
  public double at(int index) {
    return acceleration[index];
  }

  /** Returns the acceleration a share of the way, from 0 to 1, from a sample to the next. */
  public double between(int index, double share) {
    double here = acceleration[index];
    return share == 0 ? here : here + share * (acceleration[index + 1] - here);
  }

  /** Returns a copy of the samples. */
  public double[] acceleration() {
    return acceleration.clone();
  }

  /** Returns the velocity at each sample in m/s, from rest and with no baseline correction. */
  public double[] velocity() {
    double[] velocity = new double[acceleration.length];
    for (int i = 1; i < velocity.length; i++) {
      velocity[i] = velocity[i - 1] + step * (acceleration[i - 1] + acceleration[i]) / 2;
    }
    return velocity;
  }

  /** Returns the displacement at each sample in m, from rest and with no baseline correction. */
  public double[] displacement() {
    double[] velocity = velocity();
    double[] displacement = new double[acceleration.length];
    for (int i = 1; i < displacement.length; i++) {
      double curvature = (2 * acceleration[i - 1] + acceleration[i]) / 6;
      displacement[i] = displacement[i - 1] + step * (velocity[i - 1] + step * curvature);
    }
    return displacement;
  }

  /** Returns this record with every sample multiplied by a factor. */
  public Accelerogram scaled(double factor) {
    double[] scaled = new double[acceleration.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * acceleration[i];
    }
    return new Accelerogram(step, scaled);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Accelerogram that
        && step == that.step
        && Arrays.equals(acceleration, that.acceleration);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(step) + Arrays.hashCode(acceleration);
  }

  @Override
  public String toString() {
    return acceleration.length + " samples, " + step + " s apart";
  }
}
