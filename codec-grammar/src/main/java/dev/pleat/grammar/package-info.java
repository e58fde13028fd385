/** Texts that are written as rules. Start with {@link dev.pleat.grammar.GrammarBuilder}. */
@NullMarked
package dev.pleat.grammar;

import org.jspecify.annotations.NullMarked;
