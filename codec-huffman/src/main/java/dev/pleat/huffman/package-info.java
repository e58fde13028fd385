/** {@link dev.pleat.huffman.HuffmanCode}: the optimal prefix code of a text, as a table. */
@NullMarked
package dev.pleat.huffman;

import org.jspecify.annotations.NullMarked;
