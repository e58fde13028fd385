/**
 * How runs are held, searched and stored. {@link dev.pleat.rle.runs.Runs} is the structure, and
 * {@link dev.pleat.rle.runs.RunRange} the text on it. Not for outside use.
 */
@NullMarked
package dev.pleat.rle.runs;

import org.jspecify.annotations.NullMarked;
