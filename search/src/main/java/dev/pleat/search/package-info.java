/** Finds the lines that match a pattern. Start with {@link dev.pleat.search.LinePattern}. */
@NullMarked
package dev.pleat.search;

import org.jspecify.annotations.NullMarked;
