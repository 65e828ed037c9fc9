/** Fragility and vulnerability in the formats of OpenQuake and pelicun. */
@NullMarked
package dev.fragilis.internal.io.exchange;

import org.jspecify.annotations.NullMarked;
