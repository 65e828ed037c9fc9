/** Samplers and an optimiser, which see only a log density on unconstrained space. */
@NullMarked
package dev.fragilis.internal.sampler;

import org.jspecify.annotations.NullMarked;
