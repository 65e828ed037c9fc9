/** Tables: reading them as users save them, and writing them for programs and for people. */
@NullMarked
package dev.fragilis.internal.table;

import org.jspecify.annotations.NullMarked;
