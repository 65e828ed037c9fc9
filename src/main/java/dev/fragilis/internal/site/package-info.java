/** One-dimensional response of layered soil to shear waves, in the frequency domain. */
@NullMarked
package dev.fragilis.internal.site;

import org.jspecify.annotations.NullMarked;
