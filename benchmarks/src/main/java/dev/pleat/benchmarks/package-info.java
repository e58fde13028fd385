/**
 * Pleat beside its peers. {@link dev.pleat.benchmarks.Targets} runs everything and prints ratios.
 */
@NullMarked
package dev.pleat.benchmarks;

import org.jspecify.annotations.NullMarked;
