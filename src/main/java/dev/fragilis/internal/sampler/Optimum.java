package dev.fragilis.internal.sampler;

/** Where a search for the maximum of a log density ended, and what it found there. */
public final class Optimum {
  /** How a search ended. */
  public enum Status {
    /** At a maximum that curves down in every direction. */
    FOUND,
    /** The density keeps rising towards infinity, or towards the edge of its support. */
    UNBOUNDED,
    /** On a ridge or plateau, so that the maximum is not a single point. */
    SINGULAR
  }

  private final Status status;
  private final double[] point;
  private final double value;
  private final double[][] covariance;
  private final int coordinate;

  private Optimum(Status status, Point point, double[][] covariance, int coordinate) {
    this.status = status;
    this.point = point.position.clone();
    this.value = point.logDensity;
    this.covariance = covariance;
    this.coordinate = coordinate;
  }

  static Optimum found(Point point, double[][] covariance) {
    return new Optimum(Status.FOUND, point, covariance, -1);
  }

  static Optimum failed(Status status, Point point, int coordinate) {
    return new Optimum(status, point, new double[0][], coordinate);
  }

  /** Returns how the search ended. */
  public Status status() {
    return status;
  }

  /** Returns the highest point reached. */
  public double[] point() {
    return point.clone();
  }

  /** Returns the log density at that point. */
  public double value() {
    return value;
  }

  /** Returns the inverse of minus the Hessian at a maximum that was found. */
  public double[][] covariance() {
    if (status != Status.FOUND) {
      throw new IllegalStateException("there is no covariance without a maximum");
    }
    return Matrices.copy(covariance);
  }

  /** Returns the coordinate that most runs away or is least determined; -1 at a maximum. */
  public int coordinate() {
    return coordinate;
  }
}
