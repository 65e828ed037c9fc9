/** Accelerograms in the formats of the strong-motion networks. */
@NullMarked
package dev.fragilis.internal.io.record;

import org.jspecify.annotations.NullMarked;
