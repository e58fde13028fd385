package dev.pleat.internal.payload;

import dev.pleat.UnsupportedDataException;

/** The error for stored data from a later release. */
public final class Versions {
  private Versions() {}

  public static UnsupportedDataException tooNew(String owner, int version, int latest) {
    return new UnsupportedDataException(
        "the "
            + owner
            + " data has version "
            + version
            + ", and this Pleat reads up to "
            + latest
            + "; upgrade Pleat");
  }
}
