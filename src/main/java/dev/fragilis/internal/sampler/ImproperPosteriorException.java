package dev.fragilis.internal.sampler;

/** A chain ran away, as it does where the density has no finite integral. */
public final class ImproperPosteriorException extends SamplingException {
  private static final long serialVersionUID = 1L;

  /** Far past any quantity in any unit, yet small enough that fourth powers stay finite. */
  private static final double RUNAWAY = 1e40;

  private ImproperPosteriorException(double[] point, int coordinate) {
    super(
        "The density is improper: coordinate " + coordinate + " grows without bound.",
        point,
        coordinate);
  }

  /** Throws if a coordinate of the point has run away. */
  static void check(double[] point) {
    int farthest = Vectors.largest(point);
    if (farthest >= 0 && Math.abs(point[farthest]) > RUNAWAY) {
      throw new ImproperPosteriorException(point, farthest);
    }
  }
}
