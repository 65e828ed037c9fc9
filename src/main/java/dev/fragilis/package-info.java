/**
 * The public Java API of Fragilis. What this package offers keeps working in every later release;
 * everything under {@code dev.fragilis.internal} may change.
 */
@NullMarked
package dev.fragilis;

import org.jspecify.annotations.NullMarked;
