package dev.pleat.index.suffix;

import dev.pleat.internal.payload.IntList;
import dev.pleat.internal.scan.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Names the LMS substrings of a text (see {@link SaIs}) by hashing, where few are distinct.
 *
 * <p>Textbook SA-IS sorts them with two passes of induction, which miss the cache at every step.
 * But in most text an LMS substring is about a syllable, and there are few kinds. So one pass in
 * text order looks each up in a table that stays in the cache, and only the distinct ones are
 * sorted.
 *
 * <p>A substring includes the LMS positions at both its ends. One that is a prefix of another is
 * the greater, since its last suffix is S-type where the other's is L-type.
 */
final class LmsSubstringTable {
  /** A substring of up to this many bytes is its own key, padded with one bits. */
  private static final int SHORT = 7;

  private static final int NUMBER_BITS = 21;
  private static final long MIX = 0x9E3779B97F4A7C15L;

  /** Keys that were made to collide could take quadratic time. */
  private static final int MAX_PROBES = 200;

  /** So many slots are read ahead, so that their cache misses overlap. */
  private static final int BATCH = 128;

  private final byte[] text;

  /**
   * Open addressing. A slot is two words in one cache line: a key, which is never 0, and then the
   * substring's start above its number.
   */
  private final long[] slots;

  /** The LMS positions around the substrings of a batch, and their keys. */
  private final int[] positions = new int[BATCH + 1];

  private final long[] keys = new long[BATCH];

  /** Keeps the compiler from dropping the reads ahead. */
  @SuppressWarnings("UnusedVariable")
  private long touched;

  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  private LmsSubstringTable(byte[] text) {
    this.text = text;
    slots = new long[2 * Math.min(1 << NUMBER_BITS, Integer.highestOneBit(text.length / 16 + 256))];
  }

  /**
   * Writes the rank of each LMS substring, from 0 and in text order, to {@code into[at]} onwards.
   * Returns how many are distinct, or -1 if they are too many. {@code nextLms} gives the first LMS
   * position after an index, or the text's length.
   */
  static int rank(byte[] text, IntUnaryOperator nextLms, int[] into, int at) {
    LmsSubstringTable table = new LmsSubstringTable(text);
    int to = at;
    for (int lms = nextLms.applyAsInt(0); lms < text.length; ) {
      int count = table.gather(lms, nextLms);
      if (!table.number(count, into, to)) {
        return -1;
      }
      to += count;
      lms = table.positions[count];
    }
    int[] ranks = table.ranks();
    for (int i = at; i < to; i++) {
      into[i] = ranks[into[i]];
    }
    return ranks.length;
  }

  /** Finds the substrings of a batch and their keys, and returns how many they are. */
  private int gather(int first, IntUnaryOperator nextLms) {
    int count = 0;
    positions[0] = first;
    for (int lms = first; count < BATCH && lms < text.length; count++) {
      int next = nextLms.applyAsInt(lms);
      keys[count] = next == text.length ? 0 : keyOf(lms, next + 1);
      positions[count + 1] = next;
      lms = next;
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += slots[slotOf(keys[i])];
    }
    touched += sum;
    return count;
  }

  /** Writes the numbers of a batch, and returns false if the table is full. */
  private boolean number(int count, int[] into, int at) {
    for (int i = 0; i < count; i++) {
      int from = positions[i];
      int to = positions[i + 1] + 1;
      // The last substring runs past the end of the text, and equals no other.
      int number = to > text.length ? add(from, to) : numberOf(keys[i], from, to);
      if (number < 0) {
        return false;
      }
      into[at + i] = number;
    }
    return true;
  }

  private int numberOf(long key, int from, int to) {
    for (int probe = 0, slot = slotOf(key); probe < MAX_PROBES; probe++) {
      if (slots[slot] == 0) {
        slots[slot] = key;
        slots[slot + 1] = ((long) from << 32) | starts.size();
        return starts.size() < slots.length / 4 ? add(from, to) : -1;
      }
      int start = (int) (slots[slot + 1] >>> 32);
      if (slots[slot] == key
          && (key < 0 || Arrays.equals(text, from, to, text, start, start + to - from))) {
        return (int) slots[slot + 1];
      }
      slot = (slot + 2) & (slots.length - 1);
    }
    return -1;
  }

  private int slotOf(long key) {
    return (int) ((key * MIX) >>> 40) & (slots.length - 2);
  }

  /**
   * An LMS position never holds 0xFF, so the padding of a short key cannot be taken for its last
   * byte. Short keys are negative. That of a long substring is its length above a hash.
   */
  private long keyOf(int from, int to) {
    if (to - from > SHORT) {
      long hash = Words.getLong(text, to - Long.BYTES) * MIX;
      for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
        hash = (Long.rotateLeft(hash, 29) ^ Words.getLong(text, at)) * MIX;
      }
      return ((long) (to - from) << 32) | (hash >>> 32);
    }
    long word =
        from + Long.BYTES <= text.length
            ? Words.getLong(text, from)
            : Words.getLong(Arrays.copyOfRange(text, from, from + Long.BYTES), 0);
    return word | (-1L << (8 * (to - from)));
  }

  private int add(int from, int to) {
    starts.add(from);
    ends.add(to);
    return starts.size() - 1;
  }

  /** Sorts by the first five bytes as plain numbers, and compares only the substrings that tie. */
  private int[] ranks() {
    long[] sorted = new long[starts.size()];
    for (int number = 0; number < sorted.length; number++) {
      int end = ends.get(number);
      for (int i = 0, start = starts.get(number); i < 5; i++) {
        int at = Math.min(start + i, Math.min(end, text.length));
        sorted[number] = (sorted[number] << 8) | Math.max(0, Math.min(0xFF, symbol(at, end)));
      }
      sorted[number] = (sorted[number] << NUMBER_BITS) | number;
    }
    Arrays.sort(sorted);
    int[] ranks = new int[sorted.length];
    List<Integer> tied = new ArrayList<>();
    for (int rank = 0; rank < ranks.length; tied.clear()) {
      for (int at = rank;
          at < ranks.length && (sorted[at] ^ sorted[rank]) >>> NUMBER_BITS == 0;
          at++) {
        tied.add((int) sorted[at] & ((1 << NUMBER_BITS) - 1));
      }
      tied.sort(this::compare);
      for (int number : tied) {
        ranks[number] = rank++;
      }
    }
    return ranks;
  }

  private int compare(int one, int other) {
    for (int a = starts.get(one), b = starts.get(other); ; a++, b++) {
      int first = symbol(a, ends.get(one));
      int second = symbol(b, ends.get(other));
      if (first != second || first >>> 8 != 0) {
        return first - second;
      }
    }
  }

  /** The end of a substring sorts after every byte, and the end of the text before. */
  private int symbol(int at, int end) {
    return at == end ? 256 : at == text.length ? -1 : text[at] & 0xFF;
  }
}
