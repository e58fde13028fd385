/** Text as people save it and as they are shown it. It is shared by Pleat's own modules only. */
@NullMarked
package dev.pleat.internal.text;

import org.jspecify.annotations.NullMarked;
