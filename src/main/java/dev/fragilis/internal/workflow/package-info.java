/** What the commands do, apart from how they are typed. */
@NullMarked
package dev.fragilis.internal.workflow;

import org.jspecify.annotations.NullMarked;
