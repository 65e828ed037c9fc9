/** The hazard that faults bring to a site, and the motions that stand for each level of it. */
@NullMarked
package dev.fragilis.internal.hazard.site;

import org.jspecify.annotations.NullMarked;
