/** Words and numbers as people write them: spelling, decimals and the encodings of text files. */
@NullMarked
package dev.fragilis.internal.text;

import org.jspecify.annotations.NullMarked;
