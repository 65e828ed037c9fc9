/** Long simulations in pieces, on threads or on a cluster, that resume when interrupted. */
@NullMarked
package dev.fragilis.internal.campaign;

import org.jspecify.annotations.NullMarked;
