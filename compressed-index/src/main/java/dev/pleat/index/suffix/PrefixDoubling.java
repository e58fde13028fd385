package dev.pleat.index.suffix;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Sorts the suffixes of a reduced text (see {@link SaIs}) by prefix doubling. Suffixes that agree
 * in their first h symbols form a <i>group</i>, and a suffix's rank is where its group starts.
 * Sorting a group by the ranks h symbols on doubles h.
 *
 * <p>A round passes over the suffixes that are already alone, so this beats induced sorting where
 * most names are distinct. Long repeats would take many rounds, so it gives up after linear work.
 */
final class PrefixDoubling {
  /** It gives up once each suffix has been sorted this often, on average. */
  private static final double BUDGET = 1.5;

  /** Ranks are read for about this many suffixes at once, so that the cache misses overlap. */
  private static final int BATCH = 1 << 10;

  /** The suffixes are at its start, and their ranks from {@code base} on. */
  private final int[] array;

  private final int base;
  private final int length;
  private final BitSet groupStarts;

  /** For each suffix of a batch, the rank by which it is sorted, above the suffix itself. */
  private long[] keys = new long[2 * BATCH];

  private PrefixDoubling(int[] array, int base, int length) {
    this.array = array;
    this.base = base;
    this.length = length;
    groupStarts = new BitSet(length + 1);
  }

  /**
   * Writes the suffix array of {@code array[base, base + length)} to the start of the array. That
   * text's last symbol must be unique. It is replaced by ranks below its length, whose suffixes are
   * in the same order.
   *
   * @return false if it gave up
   */
  static boolean sort(int[] array, int base, int length, int alphabet) {
    PrefixDoubling doubling = new PrefixDoubling(array, base, length);
    doubling.groupByFirstSymbol(alphabet);
    long work = 0;
    for (int depth = 1; doubling.groupStarts.nextClearBit(0) < length; depth *= 2) {
      work += length - doubling.groupStarts.cardinality();
      if (work > BUDGET * length) {
        return false;
      }
      for (int from = 0; from < length; ) {
        from = doubling.sortBatch(from, depth);
      }
    }
    return true;
  }

  /** A counting sort. */
  private void groupByFirstSymbol(int alphabet) {
    int[] bounds = new int[alphabet];
    for (int suffix = 0; suffix < length; suffix++) {
      bounds[array[base + suffix]]++;
    }
    groupStarts.set(0);
    for (int symbol = 0, end = 0; symbol < alphabet; symbol++) {
      end += bounds[symbol];
      bounds[symbol] = end;
      groupStarts.set(end);
    }
    for (int suffix = 0; suffix < length; suffix++) {
      array[--bounds[array[base + suffix]]] = suffix;
    }
    for (int suffix = 0; suffix < length; suffix++) {
      array[base + suffix] = bounds[array[base + suffix]];
    }
  }

  /** Sorts the next groups that have several suffixes, and returns where the last of them ends. */
  private int sortBatch(int from, int depth) {
    int count = 0;
    int end = from;
    for (int start; count < BATCH && (start = nextGroup(end)) < length; ) {
      end = groupStarts.nextSetBit(start + 1);
      if (count + end - start > keys.length) {
        keys = Arrays.copyOf(keys, count + end - start);
      }
      for (int at = start; at < end; at++) {
        keys[count++] = array[at];
      }
    }
    for (int i = 0; i < count; i++) {
      keys[i] |= (long) array[base + (int) keys[i] + depth] << 32;
    }
    for (int done = 0, at = from; done < count; ) {
      int start = nextGroup(at);
      at = groupStarts.nextSetBit(start + 1);
      split(start, at, done);
      done += at - start;
    }
    return count == 0 ? length : end;
  }

  /** Returns the start of the next group of several suffixes, or the length. */
  private int nextGroup(int from) {
    return groupStarts.nextClearBit(from) - 1;
  }

  private void split(int start, int end, int firstKey) {
    Arrays.sort(keys, firstKey, firstKey + end - start);
    for (int at = start, key = firstKey, rank = start; at < end; at++, key++) {
      if (at > start && (keys[key] ^ keys[key - 1]) >>> 32 != 0) {
        groupStarts.set(at);
        rank = at;
      }
      array[at] = (int) keys[key];
      array[base + (int) keys[key]] = rank;
    }
  }
}
