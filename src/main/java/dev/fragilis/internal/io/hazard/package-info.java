/** Hazard curves from OpenQuake, the USGS and plain tables. */
@NullMarked
package dev.fragilis.internal.io.hazard;

import org.jspecify.annotations.NullMarked;
