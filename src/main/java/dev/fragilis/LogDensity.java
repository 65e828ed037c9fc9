package dev.fragilis;

/**
 * The logarithm of an unnormalised probability density over real vectors: all that a sampler knows
 * of a model.
 *
 * <p>Minus infinity is a legal value. It marks a point outside the support, and the gradient then
 * means nothing. Samplers treat NaN in the same way.
 */
public interface LogDensity {
  /** Returns the number of coordinates of a point. */
  int dimension();

  /**
   * Returns the log density at a point, and overwrites {@code gradient} with its gradient there.
   *
   * @param point the coordinates, which must be neither changed nor kept
   * @param gradient the caller's buffer, of length {@link #dimension()}
   */
  double evaluate(double[] point, double[] gradient);

  /**
   * Returns whether {@link #evaluate} fills the gradient. Without one, only Metropolis-Hastings can
   * sample the density.
   */
  default boolean hasGradient() {
    return true;
  }
}
