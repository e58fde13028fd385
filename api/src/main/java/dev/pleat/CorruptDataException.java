package dev.pleat;

import java.io.IOException;

/** Stored data is damaged or cut short. The message says where. */
public final class CorruptDataException extends IOException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what is wrong, and where. */
  public CorruptDataException(String message) {
    super(message);
  }

  /** Takes a message that says what is wrong, and the failure that showed it. */
  public CorruptDataException(String message, Throwable cause) {
    super(message, cause);
  }
}
