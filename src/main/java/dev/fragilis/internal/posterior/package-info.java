/** Posterior draws and their plain summaries. */
@NullMarked
package dev.fragilis.internal.posterior;

import org.jspecify.annotations.NullMarked;
