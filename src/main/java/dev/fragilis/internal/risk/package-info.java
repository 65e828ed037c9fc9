/** Hazard times fragility: how often a state is reached, and what that costs a year. */
@NullMarked
package dev.fragilis.internal.risk;

import org.jspecify.annotations.NullMarked;
