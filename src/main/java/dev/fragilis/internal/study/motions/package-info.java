/** The ground motions of a study: read, simulated and selected. */
@NullMarked
package dev.fragilis.internal.study.motions;

import org.jspecify.annotations.NullMarked;
