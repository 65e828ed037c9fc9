/** Hysteresis rules, structural models and their time histories. */
@NullMarked
package dev.fragilis.internal.structure;

import org.jspecify.annotations.NullMarked;
