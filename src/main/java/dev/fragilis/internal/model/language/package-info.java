/** The model language, from text to a model. */
@NullMarked
package dev.fragilis.internal.model.language;

import org.jspecify.annotations.NullMarked;
