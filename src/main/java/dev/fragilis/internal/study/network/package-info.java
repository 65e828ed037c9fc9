/** The event-tree study: repair loss and loss of function of an expressway. */
@NullMarked
package dev.fragilis.internal.study.network;

import org.jspecify.annotations.NullMarked;
