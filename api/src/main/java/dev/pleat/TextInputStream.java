package dev.pleat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The stream view of any text. */
final class TextInputStream extends InputStream {
  private final Text text;
  private long position;
  private long mark;

  TextInputStream(Text text) {
    this.text = text;
  }

  @Override
  public int read() throws IOException {
    if (position == text.length()) {
      return -1;
    }
    try {
      int value = text.byteAt(position) & 0xFF;
      position++;
      return value;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public int read(byte[] into, int at, int wanted) throws IOException {
    Objects.checkFromIndexSize(at, wanted, into.length);
    int count = Math.min(wanted, available());
    if (count == 0) {
      return wanted == 0 ? 0 : -1;
    }
    try {
      text.read(position, into, at, count);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    position += count;
    return count;
  }

  @Override
  public long skip(long wanted) {
    long count = Math.max(0, Math.min(wanted, text.length() - position));
    position += count;
    return count;
  }

  @Override
  public int available() {
    return (int) Math.min(text.length() - position, Integer.MAX_VALUE);
  }

  @Override
  public long transferTo(OutputStream out) throws IOException {
    Text rest = text.slice(position, text.length());
    position = text.length();
    rest.writeTo(out);
    return rest.length();
  }

  @Override
  public boolean markSupported() {
    return true;
  }

  @Override
  public void mark(int readLimit) {
    mark = position;
  }

  @Override
  public void reset() {
    position = mark;
  }
}
