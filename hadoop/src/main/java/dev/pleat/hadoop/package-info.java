/**
 * Lets Hadoop and Spark read and write {@code .pleat} files. Start at {@link
 * dev.pleat.hadoop.PleatCodec}.
 */
@NullMarked
package dev.pleat.hadoop;

import org.jspecify.annotations.NullMarked;
