/**
 * What the commands do, without their arguments or their printing. {@code Input} opens anything
 * that a command reads, and the other classes each do one job on it. Not for outside use.
 */
@NullMarked
package dev.pleat.container.tool;

import org.jspecify.annotations.NullMarked;
