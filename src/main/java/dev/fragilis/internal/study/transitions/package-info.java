/** The transitions study: how a bridge's pier and bearing are damaged during one earthquake. */
@NullMarked
package dev.fragilis.internal.study.transitions;

import org.jspecify.annotations.NullMarked;
