/** Ground motions: intensity measures, response spectra and stochastic simulation. */
@NullMarked
package dev.fragilis.internal.motion;

import org.jspecify.annotations.NullMarked;
