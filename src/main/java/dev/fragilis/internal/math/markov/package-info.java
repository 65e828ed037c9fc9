/** Markov chains whose states only get worse: their probabilities, and matching them to moments. */
@NullMarked
package dev.fragilis.internal.math.markov;

import org.jspecify.annotations.NullMarked;
