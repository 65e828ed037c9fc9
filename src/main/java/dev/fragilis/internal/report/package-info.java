/** Plots and the report page. */
@NullMarked
package dev.fragilis.internal.report;

import org.jspecify.annotations.NullMarked;
