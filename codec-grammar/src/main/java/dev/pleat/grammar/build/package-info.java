/**
 * Finds a small grammar for a text. Start with {@link dev.pleat.grammar.build.Inference}, which
 * names the steps.
 */
@NullMarked
package dev.pleat.grammar.build;

import org.jspecify.annotations.NullMarked;
