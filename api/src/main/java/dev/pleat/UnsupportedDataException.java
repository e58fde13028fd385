package dev.pleat;

import java.io.IOException;

/** Stored data is sound, but needs a later version or a plugin that is not installed. */
public final class UnsupportedDataException extends IOException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is needed, and what is installed. */
  public UnsupportedDataException(String message) {
    super(message);
  }
}
