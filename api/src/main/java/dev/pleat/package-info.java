/**
 * Text that stays compressed while it is read, searched and compared.
 *
 * <p>Start at {@link dev.pleat.Text}. {@link dev.pleat.Plugins} finds the installed {@link
 * dev.pleat.Codec}s and {@link dev.pleat.Format}s, and {@link dev.pleat.Pieces} stands in for a
 * text that can be read only once.
 */
@NullMarked
package dev.pleat;

import org.jspecify.annotations.NullMarked;
