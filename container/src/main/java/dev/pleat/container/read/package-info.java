/**
 * From frames to texts. {@code StreamBlocks} reads in one pass, {@code FileBlocks} by the index,
 * and {@code BlockPieces} opens the blocks of either on all cores.
 */
@NullMarked
package dev.pleat.container.read;

import org.jspecify.annotations.NullMarked;
