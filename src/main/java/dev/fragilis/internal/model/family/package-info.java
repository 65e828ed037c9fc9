/** The built-in families of models, and the model file that chooses among them. */
@NullMarked
package dev.fragilis.internal.model.family;

import org.jspecify.annotations.NullMarked;
