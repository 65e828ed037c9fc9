/** How often a site shakes: hazard curves, earthquake sources and their recurrence. */
@NullMarked
package dev.fragilis.internal.hazard;

import org.jspecify.annotations.NullMarked;
