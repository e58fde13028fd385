/** Makes the distribution's man pages and completion from the commands, when it is built. */
@NullMarked
package dev.pleat.cli.manual;

import org.jspecify.annotations.NullMarked;
