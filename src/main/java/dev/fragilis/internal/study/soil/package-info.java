/** Soil as study files give it, and the site-response study. */
@NullMarked
package dev.fragilis.internal.study.soil;

import org.jspecify.annotations.NullMarked;
