/** Writing and checked reading of the payloads of Pleat's own codecs. Not for outside use. */
@NullMarked
package dev.pleat.internal.payload;

import org.jspecify.annotations.NullMarked;
