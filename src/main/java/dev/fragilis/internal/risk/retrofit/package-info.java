/** The life-cycle cost of retrofitting bridges, and the order in which to do it. */
@NullMarked
package dev.fragilis.internal.risk.retrofit;

import org.jspecify.annotations.NullMarked;
