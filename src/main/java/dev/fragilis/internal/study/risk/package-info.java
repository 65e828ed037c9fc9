/** The risk study, and what all the studies that take fragilities have in common. */
@NullMarked
package dev.fragilis.internal.study.risk;

import org.jspecify.annotations.NullMarked;
