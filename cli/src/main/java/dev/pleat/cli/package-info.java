/** The {@code pleat} command. {@code Cli} picks a command and reports how it ended. */
@NullMarked
package dev.pleat.cli;

import org.jspecify.annotations.NullMarked;
