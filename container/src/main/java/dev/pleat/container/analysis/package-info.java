/**
 * Measuring codecs on a text, for {@code pleat analyze}. Start at {@code Trial}. Not for outside
 * use.
 */
@NullMarked
package dev.pleat.container.analysis;

import org.jspecify.annotations.NullMarked;
