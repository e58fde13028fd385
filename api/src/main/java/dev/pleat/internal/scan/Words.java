package dev.pleat.internal.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Byte arrays read and written as little-endian words, at any alignment, with bounds checked. */
public final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private Words() {}

  public static long getLong(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  public static void putLong(byte[] bytes, int at, long value) {
    LONGS.set(bytes, at, value);
  }

  public static int getInt(byte[] bytes, int at) {
    return (int) INTS.get(bytes, at);
  }

  public static void putInt(byte[] bytes, int at, int value) {
    INTS.set(bytes, at, value);
  }

  /** Returns a word with {@code value} in each byte. */
  public static long repeat(byte value) {
    return (value & 0xFF) * ONES;
  }

  /** Returns a word whose lowest set bit is in the first zero byte, or 0 if there is none. */
  public static long firstZeroByte(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }

  /** Returns a word with the top bit set in each byte that is not zero, and no other. */
  public static long nonZeroBytes(long word) {
    return (((word & ~HIGH_BITS) + ~HIGH_BITS) | word) & HIGH_BITS;
  }

  /** Returns how many of {@code bytes[from, to)} equal {@code value}. */
  public static int count(byte[] bytes, int from, int to, byte value) {
    long values = repeat(value);
    int others = 0;
    int at = from;
    while (at < to - 7) {
      // Each byte of the sum counts for itself. Not every compiler has an instruction for bitCount.
      long sums = 0;
      for (int stop = at + Math.min(to - 7 - at, 31 * Long.BYTES); at < stop; at += Long.BYTES) {
        sums += nonZeroBytes(getLong(bytes, at) ^ values) >>> 7;
      }
      others += (int) ((sums * ONES) >>> 56);
    }
    for (; at < to; at++) {
      others += bytes[at] == value ? 0 : 1;
    }
    return to - from - others;
  }
}
