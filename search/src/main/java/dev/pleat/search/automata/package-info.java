/**
 * Runs parsed patterns. {@link dev.pleat.search.automata.LineAutomaton} selects lines, and {@link
 * dev.pleat.search.automata.MatchSpans} finds the matches inside one.
 */
@NullMarked
package dev.pleat.search.automata;

import org.jspecify.annotations.NullMarked;
