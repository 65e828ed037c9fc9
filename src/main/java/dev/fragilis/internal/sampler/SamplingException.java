package dev.fragilis.internal.sampler;

/** A density that cannot be sampled, with what the caller needs to name the parameter at fault. */
public abstract class SamplingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final double[] point;
  private final int coordinate;

  SamplingException(String message, double[] point, int coordinate) {
    super(message);
    this.point = point.clone();
    this.coordinate = coordinate;
  }

  /** Returns the unconstrained point at which the fault showed. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the coordinate at fault, from 0, or -1 if no single one is. */
  public int coordinate() {
    return coordinate;
  }
}
