/**
 * Takes a pattern through a text that arrives in pieces. Start with {@link
 * dev.pleat.search.lines.Searcher}.
 */
@NullMarked
package dev.pleat.search.lines;

import org.jspecify.annotations.NullMarked;
