/** The run-length notations and PackBits. Start with {@code Notation}, which they all extend. */
@NullMarked
package dev.pleat.rle.notation;

import org.jspecify.annotations.NullMarked;
