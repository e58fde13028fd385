/** The {@code huffman} codec, which programs reach through {@code Plugins}. */
@NullMarked
package dev.pleat.huffman.plugin;

import org.jspecify.annotations.NullMarked;
