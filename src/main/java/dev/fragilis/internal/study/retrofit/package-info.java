/** The retrofit study: which bridges to strengthen, and when. */
@NullMarked
package dev.fragilis.internal.study.retrofit;

import org.jspecify.annotations.NullMarked;
