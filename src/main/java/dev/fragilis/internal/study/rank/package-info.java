/** The damage-rank study, from fault to pier. */
@NullMarked
package dev.fragilis.internal.study.rank;

import org.jspecify.annotations.NullMarked;
