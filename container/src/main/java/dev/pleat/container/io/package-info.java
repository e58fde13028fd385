/** Files and threads: positional reads, atomic outputs, spooling, and work that keeps its order. */
@NullMarked
package dev.pleat.container.io;

import org.jspecify.annotations.NullMarked;
