/** A Jupyter kernel that runs Java cells in JShell, with the product on its class path. */
@NullMarked
package dev.fragilis.internal.notebook;

import org.jspecify.annotations.NullMarked;
