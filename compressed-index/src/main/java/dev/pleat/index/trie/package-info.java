/**
 * The {@code trie} dictionary. Start with {@code TrieDictionary}; {@code Shape} gives the layout.
 */
@NullMarked
package dev.pleat.index.trie;

import org.jspecify.annotations.NullMarked;
