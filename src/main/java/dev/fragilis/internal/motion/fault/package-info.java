/** Ground motions from finite faults, summed over subfaults. */
@NullMarked
package dev.fragilis.internal.motion.fault;

import org.jspecify.annotations.NullMarked;
