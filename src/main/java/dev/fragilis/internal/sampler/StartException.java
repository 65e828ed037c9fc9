package dev.fragilis.internal.sampler;

/** No point was found at which the log density and its gradient are finite. */
public final class StartException extends SamplingException {
  private static final long serialVersionUID = 1L;

  StartException(double[] point, int coordinate) {
    super(
        coordinate < 0
            ? "The log density is not finite at any starting point tried."
            : "The gradient along coordinate " + coordinate + " is not finite at the start.",
        point,
        coordinate);
  }
}
