/** The arithmetic of building priors and of checking models, apart from files and plots. */
@NullMarked
package dev.fragilis.internal.prior;

import org.jspecify.annotations.NullMarked;
