package dev.pleat;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into pieces, and never waits for more bytes while it holds some. */
final class StreamPieces implements Pieces {
  private static final int BUFFER_SIZE = 1 << 17;

  private final InputStream in;
  private byte[] buffer = {};

  /** The bytes before this belong to pieces that were handed out. */
  private int used;

  StreamPieces(InputStream in) {
    this.in = in;
  }

  @Override
  public @Nullable Text next() throws IOException {
    if (used == buffer.length) {
      buffer = new byte[BUFFER_SIZE];
      used = 0;
    }
    int count;
    do {
      count = in.read(buffer, used, buffer.length - used);
    } while (count == 0);
    if (count < 0) {
      return null;
    }
    used += count;
    return Text.wrap(buffer, used - count, used);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
