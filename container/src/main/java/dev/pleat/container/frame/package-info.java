/** The bytes of the file format, and nothing that acts on them. Start at {@code Frame}. */
@NullMarked
package dev.pleat.container.frame;

import org.jspecify.annotations.NullMarked;
