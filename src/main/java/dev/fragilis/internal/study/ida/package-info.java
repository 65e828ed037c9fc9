/** Incremental dynamic analysis of the two-mass bridge. */
@NullMarked
package dev.fragilis.internal.study.ida;

import org.jspecify.annotations.NullMarked;
