package dev.pleat.log.learn;

import dev.pleat.internal.payload.IntList;
import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/**
 * Numbers the distinct byte strings among ranges of one array, in the order in which they come. It
 * is a hash table with linear probing, which holds no bytes of its own.
 */
final class RangeTable {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  /** Strings that were made to collide get a new number after this many probes. */
  private static final int MAX_PROBES = 128;

  private final IntList bounds = new IntList();

  /** Half of a hash, and below it the string's number plus 1. A free slot is 0. */
  private long[] slots = new long[1 << 4];

  /** Hashes a range that has at least eight more bytes of the array after it. */
  static long hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      hash = mix(hash, Words.getLong(bytes, at));
    }
    return mix(hash, Words.getLong(bytes, at) & ~(-1L << ((to - at) << 3)));
  }

  /** Compares two such ranges. Most are short, and then a call of the JDK's would cost more. */
  static boolean same(byte[] bytes, int from, int to, int otherFrom, int otherTo) {
    int length = to - from;
    if (length != otherTo - otherFrom) {
      return false;
    }
    long differences = Words.getLong(bytes, from) ^ Words.getLong(bytes, otherFrom);
    return length <= Long.BYTES
        ? Long.numberOfTrailingZeros(differences) >= length * Byte.SIZE
        : differences == 0 && Arrays.equals(bytes, from, to, bytes, otherFrom, otherTo);
  }

  /** Folds one more word into a hash. */
  static long mix(long hash, long word) {
    long mixed = (hash * 31 + word) * MIXER;
    return mixed ^ (mixed >>> 29);
  }

  int size() {
    return bounds.size() / 2;
  }

  int from(int number) {
    return bounds.get(2 * number);
  }

  int to(int number) {
    return bounds.get(2 * number + 1);
  }

  /** Returns the number of a string. The array must still hold all earlier ones in their places. */
  int add(byte[] bytes, int from, int to) {
    int tag = (int) (hash(bytes, from, to) >>> 32);
    int mask = slots.length - 1;
    int slot = tag & mask;
    for (int probes = 0; slots[slot] != 0 && probes < MAX_PROBES; probes++) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == tag && same(bytes, from, to, from(number), to(number))) {
        return number;
      }
      slot = (slot + 1) & mask;
    }
    bounds.add(from);
    bounds.add(to);
    slots[slot] = ((long) tag << 32) | size();
    if (size() > slots.length / 2) {
      grow();
    }
    return size() - 1;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    int mask = slots.length - 1;
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        for (int probes = 0; slots[slot] != 0 && probes < MAX_PROBES; probes++) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
