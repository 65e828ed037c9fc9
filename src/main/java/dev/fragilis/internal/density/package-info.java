/** Distributions, truncation, censoring and constraints, written as expressions of the graph. */
@NullMarked
package dev.fragilis.internal.density;

import org.jspecify.annotations.NullMarked;
