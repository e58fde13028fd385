/** Reads patterns as GNU grep does. Start with {@link dev.pleat.search.syntax.Reading}. */
@NullMarked
package dev.pleat.search.syntax;

import org.jspecify.annotations.NullMarked;
