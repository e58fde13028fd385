package dev.pleat.grammar.inference;

import dev.pleat.internal.payload.IntList;
import java.util.Arrays;

/**
 * The pairs of neighbouring symbols, by number, and how often each occurs.
 *
 * <p>Every occurrence of a pair arises in one round: the one that makes the later of its symbols.
 * So only the pairs of the current round need to be found by their symbols, and a pair that occurs
 * once can be forgotten for good.
 */
final class PairTable {
  /** A number that is never given out. Its count stays 2, so a loop may look it up unharmed. */
  static final int NONE = 0;

  private static final int FIRST_SIZE = 1 << 8;

  /** A pair that is to be replaced has the complement of its rule here, and a free number has 0. */
  int[] counts = new int[FIRST_SIZE];

  /** A pass reads only the left symbols, so they lie apart from the right ones. */
  private int[] lefts = new int[FIRST_SIZE];

  private int[] rights = new int[FIRST_SIZE];
  private int size = 1;
  private final IntList free = new IntList();

  /** This round's pairs, by open addressing. A slot is a key and a number, in one cache line. */
  private long[] index = new long[2 * FIRST_SIZE];

  private int indexed;

  PairTable() {
    counts[NONE] = 2;
  }

  /** Returns one more than the highest number. */
  int size() {
    return size;
  }

  int left(int pair) {
    return lefts[pair];
  }

  int right(int pair) {
    return rights[pair];
  }

  /** Counts an occurrence of a pair that is new in this round, and returns its number. */
  int add(int left, int right) {
    long key = ((long) left << 32) | right;
    int slot = slotOf(key);
    int pair = (int) index[slot + 1];
    if (pair == NONE) {
      return create(key, slot);
    }
    counts[pair]++;
    return pair;
  }

  /** Takes away an occurrence of a pair that is not being replaced. */
  void remove(int pair) {
    if (--counts[pair] == 0) {
      free.add(pair);
    }
  }

  /** Frees a pair that has been replaced everywhere. */
  void release(int pair) {
    counts[pair] = 0;
    free.add(pair);
  }

  /**
   * Tells whether a sequence of this length has nearly all 65,536 pairs of bytes, and none of them
   * much more often than the rest. Such bytes are already compressed, and no rule would pay.
   */
  boolean looksRandom(int length) {
    int most = 0;
    for (int pair = 1; pair < size; pair++) {
      most = Math.max(most, counts[pair]);
    }
    return size > 65_000 && size < 70_000 && most < 32 + length / 40_000;
  }

  void startRound() {
    int wanted = Math.max(FIRST_SIZE, 2 * Integer.highestOneBit(indexed));
    if (index.length > 8 * wanted) {
      index = new long[2 * wanted];
    } else {
      Arrays.fill(index, NONE);
    }
    indexed = 0;
  }

  private int slotOf(long key) {
    int mask = index.length - 2;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (index[slot + 1] != NONE && index[slot] != key) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private int create(long key, int slot) {
    int pair = free.size() > 0 ? free.removeLast() : size++;
    if (pair == counts.length) {
      counts = Arrays.copyOf(counts, pair + pair / 2);
      lefts = Arrays.copyOf(lefts, counts.length);
      rights = Arrays.copyOf(rights, counts.length);
    }
    counts[pair] = 1;
    lefts[pair] = (int) (key >>> 32);
    rights[pair] = (int) key;
    index[slot] = key;
    index[slot + 1] = pair;
    if (++indexed > index.length / 4) {
      growIndex();
    }
    return pair;
  }

  private void growIndex() {
    long[] old = index;
    index = new long[2 * old.length];
    for (int at = 0; at < old.length; at += 2) {
      if (old[at + 1] != NONE) {
        int slot = slotOf(old[at]);
        index[slot] = old[at];
        index[slot + 1] = old[at + 1];
      }
    }
  }
}
