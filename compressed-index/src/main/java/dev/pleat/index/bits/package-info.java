/**
 * The lowest layer: packed numbers and bit vectors, each written once and then read in place.
 * Damage can make one throw {@link java.lang.IndexOutOfBoundsException}, but never loop.
 */
@NullMarked
package dev.pleat.index.bits;

import org.jspecify.annotations.NullMarked;
