/** The {@code grammar-rules} format. Start with {@code RulesFormat}. */
@NullMarked
package dev.pleat.grammar.notation;

import org.jspecify.annotations.NullMarked;
