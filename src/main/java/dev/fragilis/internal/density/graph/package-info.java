/** The column-wise expression graph, and its values and reverse-mode gradients. */
@NullMarked
package dev.fragilis.internal.density.graph;

import org.jspecify.annotations.NullMarked;
