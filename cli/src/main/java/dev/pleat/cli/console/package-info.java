/**
 * The process's surroundings: its streams, its plugin folders, and how things are said to a user.
 */
@NullMarked
package dev.pleat.cli.console;

import org.jspecify.annotations.NullMarked;
