/** Special functions, array kernels, random streams and parallel loops. */
@NullMarked
package dev.fragilis.internal.math;

import org.jspecify.annotations.NullMarked;
