/** Suffix sorting, and the Burrows-Wheeler transform that follows from it. */
@NullMarked
package dev.pleat.index.suffix;

import org.jspecify.annotations.NullMarked;
