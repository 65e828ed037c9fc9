/** Models: parameters with priors, observations with likelihoods, and the curves that follow. */
@NullMarked
package dev.fragilis.internal.model;

import org.jspecify.annotations.NullMarked;
