/** From texts to frames. {@code BlockWriter} cuts, encodes on all cores and writes in order. */
@NullMarked
package dev.pleat.container.write;

import org.jspecify.annotations.NullMarked;
