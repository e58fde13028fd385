package dev.pleat.container.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Carries a failure from the task in which it happened to the caller. */
public final class Failures {
  private Failures() {}

  /** Throws the cause of {@code wrapper} if it is unchecked, and returns it otherwise. */
  public static IOException rethrow(Throwable wrapper) {
    Throwable cause = wrapper.getCause();
    if (cause instanceof UncheckedIOException unchecked) {
      return requireNonNull(unchecked.getCause());
    }
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof IOException failure ? failure : new IOException(cause);
  }

  /** Wraps a failure for a method that declares none. */
  public static UncheckedIOException unchecked(IOException failure) {
    return new UncheckedIOException(failure.getMessage(), failure);
  }
}
