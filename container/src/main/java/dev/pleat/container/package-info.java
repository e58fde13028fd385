/**
 * The {@code .pleat} file. {@link dev.pleat.container.PleatFile} writes one and opens it as a text;
 * {@link dev.pleat.container.PleatOutputStream} and {@link dev.pleat.container.PleatInputStream} do
 * the same in one pass.
 */
@NullMarked
package dev.pleat.container;

import org.jspecify.annotations.NullMarked;
