/** Damage during one earthquake: first passage of a response, and chains of four states. */
@NullMarked
package dev.fragilis.internal.risk.transition;

import org.jspecify.annotations.NullMarked;
