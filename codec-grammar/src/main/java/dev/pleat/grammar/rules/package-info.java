/**
 * A grammar in memory, and the text that it stands for. {@link dev.pleat.grammar.rules.RuleTable}
 * makes one, and {@code GrammarText} answers from it.
 */
@NullMarked
package dev.pleat.grammar.rules;

import org.jspecify.annotations.NullMarked;
