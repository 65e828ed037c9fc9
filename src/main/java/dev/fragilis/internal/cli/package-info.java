/** The command line: a thin shell over the workflows and studies. */
@NullMarked
package dev.fragilis.internal.cli;

import org.jspecify.annotations.NullMarked;
