/** Spark jobs that know nothing of Pleat but its suffix and its codec's name. */
@NullMarked
package dev.pleat.spark;

import org.jspecify.annotations.NullMarked;
