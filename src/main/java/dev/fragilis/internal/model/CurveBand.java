package dev.fragilis.internal.model;

/**
 * A curve's posterior at some inputs.
 *
 * @param mean for a probability, the posterior-predictive probability
 * @param plugIn the curve at the posterior means of the parameters
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurveBand(
    Curve curve, double[] x, double[] mean, double[] q5, double[] q95, double[] plugIn) {}
