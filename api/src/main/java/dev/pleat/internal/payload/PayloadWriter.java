package dev.pleat.internal.payload;

import dev.pleat.internal.scan.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** A growing array that tuned loops may also write to directly. */
public final class PayloadWriter {
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[256];
  private int size;

  public int size() {
    return size;
  }

  /** Moves the end: forward over bytes written into {@link #reserve}d room, or back. */
  public void setSize(int newSize) {
    size = newSize;
  }

  /** Returns the array, with room for at least {@code count} more bytes. */
  public byte[] reserve(int count) {
    if (count > bytes.length - size) {
      grow(count);
    }
    return bytes;
  }

  public void putByte(int value) {
    byte[] room = reserve(1);
    room[size++] = (byte) value;
  }

  /** Writes seven bits a byte, lowest first, with the top bit set on all bytes but the last. */
  public void putVarint(long value) {
    size = Varints.put(reserve(Varints.MAX_SIZE), size, value);
  }

  /** Writes the lowest {@code count} bytes of a value, lowest first. */
  public void putFixed(long value, int count) {
    Words.putLong(reserve(Long.BYTES), size, value);
    size += count;
  }

  public void putBytes(byte[] source, int from, int count) {
    System.arraycopy(source, from, reserve(count), size, count);
    size += count;
  }

  /** Writes the bytes to {@code out}, and starts again empty. */
  public void drainTo(OutputStream out) throws IOException {
    int count = size;
    size = 0;
    out.write(bytes, 0, count);
  }

  /** It stands apart so that {@link #reserve} stays small enough to be inlined. */
  private void grow(int count) {
    long wanted = Math.min(MAX_SIZE, 2L * bytes.length);
    bytes = Arrays.copyOf(bytes, Math.max((int) wanted, Math.addExact(size, count)));
  }
}
