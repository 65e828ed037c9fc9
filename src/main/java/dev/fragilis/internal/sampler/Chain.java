package dev.fragilis.internal.sampler;

import java.util.Map;

/**
 * One chain after its warm-up. The arrays are shared, and must not be changed.
 *
 * @param draws the unconstrained points, indexed by draw and then coordinate
 * @param columns the sampler's statistics by draw, under Stan's names and in Stan's order
 * @param stepSize the tuned step size, or the scale of a Metropolis proposal
 * @param metric the tuned inverse metric, or the shape of a Metropolis proposal
 * @param thinning the transitions from one kept draw to the next
 * @param evaluations calls of the density, warm-up included
 */
@SuppressWarnings("ArrayRecordComponent")
public record Chain(
    double[][] draws,
    Map<String, double[]> columns,
    double stepSize,
    Metric metric,
    int thinning,
    long evaluations) {}
