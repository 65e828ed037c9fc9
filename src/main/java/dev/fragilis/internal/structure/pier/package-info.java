/** A reinforced-concrete pier on piles: its section, hysteresis, response and limit states. */
@NullMarked
package dev.fragilis.internal.structure.pier;

import org.jspecify.annotations.NullMarked;
