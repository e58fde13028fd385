/** Registers the rope as an editor. */
@NullMarked
package dev.pleat.rope.plugin;

import org.jspecify.annotations.NullMarked;
