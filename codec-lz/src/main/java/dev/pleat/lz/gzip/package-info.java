/** The gzip format of RFC 1952, on the JDK's zlib. */
@NullMarked
package dev.pleat.lz.gzip;

import org.jspecify.annotations.NullMarked;
