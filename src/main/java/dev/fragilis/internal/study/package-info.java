/** One class for each kind of study. */
@NullMarked
package dev.fragilis.internal.study;

import org.jspecify.annotations.NullMarked;
