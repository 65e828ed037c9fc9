/** Physical quantities, their units, and measures of shaking. */
@NullMarked
package dev.fragilis.internal.units;

import org.jspecify.annotations.NullMarked;
