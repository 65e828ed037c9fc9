/** R-hat, effective sample size and importance sampling, as functions of arrays. */
@NullMarked
package dev.fragilis.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
