/** Model and study files, run folders and outside formats. */
@NullMarked
package dev.fragilis.internal.io;

import org.jspecify.annotations.NullMarked;
