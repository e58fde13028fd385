/** Draws a codec's explanation as text, Graphviz DOT or SVG. Start with {@code Page}. */
@NullMarked
package dev.pleat.cli.pictures;

import org.jspecify.annotations.NullMarked;
