/** The {@code grammar} codec and its payload. Start with {@code GrammarCodec}. */
@NullMarked
package dev.pleat.grammar.stored;

import org.jspecify.annotations.NullMarked;
