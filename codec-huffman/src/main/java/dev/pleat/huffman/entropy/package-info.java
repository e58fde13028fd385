/**
 * The entropy stage that Pleat's codecs share. {@link dev.pleat.huffman.entropy.SectionEncoder}
 * turns a stream of bytes into a section, and {@link dev.pleat.huffman.entropy.SectionDecoder}
 * turns it back. Not for outside use.
 */
@NullMarked
package dev.pleat.huffman.entropy;

import org.jspecify.annotations.NullMarked;
