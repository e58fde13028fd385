/** Edits to texts of any size and representation. Start with {@link dev.pleat.rope.Rope}. */
@NullMarked
package dev.pleat.rope;

import org.jspecify.annotations.NullMarked;
