/** A sequence of symbols that counts each of them, on top of one bit vector. */
@NullMarked
package dev.pleat.index.wavelet;

import org.jspecify.annotations.NullMarked;
