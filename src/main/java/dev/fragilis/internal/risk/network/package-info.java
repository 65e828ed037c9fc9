/**
 * The event tree of a road network: repair loss and loss of function of routes in series and
 * parallel.
 */
@NullMarked
package dev.fragilis.internal.risk.network;

import org.jspecify.annotations.NullMarked;
