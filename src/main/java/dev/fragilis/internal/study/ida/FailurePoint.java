package dev.fragilis.internal.study.ida;

import java.io.Serializable;

/**
 * The chance of failure at one level. Probabilities are shares of the resolved analyses, and NaN
 * where there are none.
 *
 * @param pier the part of the probability in which the pier fails first
 * @param unresolved the share of all analyses whose numbers did not settle
 */
record FailurePoint(
    double level,
    double probability,
    double pier,
    double bearing,
    FailureInterval interval,
    double unresolved)
    implements Serializable {}
