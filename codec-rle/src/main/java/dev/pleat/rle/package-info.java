/** {@link dev.pleat.rle.RunList}: a text as its runs of equal bytes, with 64-bit counts. */
@NullMarked
package dev.pleat.rle;

import org.jspecify.annotations.NullMarked;
