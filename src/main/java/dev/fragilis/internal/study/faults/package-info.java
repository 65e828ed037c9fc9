/** Faults as study files give them, and the hazard study. */
@NullMarked
package dev.fragilis.internal.study.faults;

import org.jspecify.annotations.NullMarked;
