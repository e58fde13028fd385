/** Loops over raw bytes that Pleat's own modules share. Not for outside use. */
@NullMarked
package dev.pleat.internal.scan;

import org.jspecify.annotations.NullMarked;
