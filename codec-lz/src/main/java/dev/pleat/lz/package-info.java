/**
 * LZ77 with Huffman-coded streams. A {@code MatchFinder} parses a block into {@code Sequences},
 * {@code SequenceEncoder} stores them, and {@code SequenceDecoder} replays them. {@link
 * dev.pleat.lz.LzCodec} picks the finder for a level.
 */
@NullMarked
package dev.pleat.lz;

import org.jspecify.annotations.NullMarked;
