/** One class for each command. It declares its options, calls the library and prints the result. */
@NullMarked
package dev.pleat.cli.commands;

import org.jspecify.annotations.NullMarked;
