package dev.pleat.index.suffix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a suffix array in linear time by induced sorting: the SA-IS algorithm.
 *
 * <p>A suffix is S-type if it is smaller than the suffix after it, and L-type if it is larger. An
 * LMS (leftmost S) position is an S-type one that follows an L-type one, and an LMS substring runs
 * from one of those to the next. The suffixes that start with one symbol form a bucket. Once the
 * LMS suffixes are sorted and put at the ends of their buckets, a pass from the left induces the
 * order of the L-type suffixes, and a pass from the right that of the S-type ones.
 *
 * <p>To sort the LMS suffixes, the same two passes first sort the LMS substrings. Each gets its
 * rank as a name. The names form a reduced text of at most half the length, which is sorted
 * recursively.
 *
 * <p>This departs from the textbook in five ways. To save memory there is no array of types, since
 * the sign of an entry says what the next pass needs, and the reduced text lives inside the result.
 * The LMS substrings of the bytes are named by {@link LmsSubstringTable} where it can, which saves
 * two passes. A reduced text of mostly distinct names goes to {@link PrefixDoubling}. Passes go in
 * batches that read ahead, since Java has no prefetch instruction. And the last two passes write
 * the BWT too, as they read those bytes anyway.
 */
final class SaIs {
  /** A pass first touches the text for this many entries, so that those cache misses overlap. */
  private static final int BATCH = 128;

  private final int[] suffixArray;

  /** The text: these bytes, or in a recursive call, {@code suffixArray} from {@code base} on. */
  private final byte @Nullable [] bytes;

  private final int base;
  private final int length;
  private final int alphabet;

  /** A bit for each LMS position, and one for the end of the text. */
  private final long[] lmsBits;

  private final int[] batch = new int[BATCH];

  /** The BWT's bytes. Only the last two passes of the outermost call fill it. */
  private byte @Nullable [] before;

  /** How often each symbol occurs. A large alphabet is counted anew each time, to save memory. */
  private int @Nullable [] counts;

  /** Keeps the compiler from dropping the reads ahead. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  private SaIs(int[] suffixArray, byte @Nullable [] bytes, int base, int length, int alphabet) {
    this.suffixArray = suffixArray;
    this.bytes = bytes;
    this.base = base;
    this.length = length;
    this.alphabet = alphabet;
    lmsBits = new long[(length >>> 6) + 1];
    findLmsPositions();
  }

  /** Sorts the suffixes of a text. */
  SaIs(byte[] text) {
    this(new int[text.length], text, 0, text.length, 256);
    if (length > 0) {
      sort();
    }
  }

  /** Returns the offsets of the suffixes in ascending order. */
  int[] suffixArray() {
    return suffixArray;
  }

  /** Returns the byte before each suffix but the whole text, in that order, from index 1. */
  byte[] bytesBefore() {
    return before == null ? new byte[1] : before;
  }

  private int at(int index) {
    return bytes != null ? bytes[index] & 0xFF : suffixArray[base + index];
  }

  private void sort() {
    int lmsCount = Arrays.stream(lmsBits).mapToInt(Long::bitCount).sum() - 1;
    int names =
        bytes == null
            ? -1
            : LmsSubstringTable.rank(bytes, this::nextLms, suffixArray, length - lmsCount);
    if (names > 0) {
      sortLmsSuffixes(lmsCount, names);
    } else {
      Arrays.fill(suffixArray, length - lmsCount, length, 0);
      sortLmsSubstrings();
      names = nameLmsSubstrings(lmsCount);
      if (names < lmsCount) {
        gatherNames(lmsCount);
        sortLmsSuffixes(lmsCount, names);
      }
    }
    Arrays.fill(suffixArray, lmsCount, length, 0);
    Buckets buckets = new Buckets();
    int[] ends = buckets.bounds(true);
    for (int to = lmsCount; to > 0; to -= BATCH) {
      placeLms(Math.max(0, to - BATCH), to, ends);
    }
    before = bytes == null ? null : new byte[length + 1];
    induceL(buckets.bounds(false), true);
    induceS(buckets.bounds(true), true);
  }

  /** Moves sorted LMS suffixes to the ends of their buckets, ready for induction. */
  private void placeLms(int from, int to, int[] ends) {
    int first = at(suffixArray[from]);
    // They are sorted, so most batches lie in one bucket, and need not read the text.
    boolean alike = first == at(suffixArray[to - 1]);
    for (int i = from; i < to; i++) {
      batch[i - from] = alike ? first : at(suffixArray[i]);
    }
    for (int i = to - 1; i >= from; i--) {
      int lms = suffixArray[i];
      suffixArray[i] = 0;
      suffixArray[--ends[batch[i - from]]] = lms;
    }
  }

  /** Packs the names at the end of the array as the reduced text, and counts them from 0. */
  private void gatherNames(int lmsCount) {
    for (int from = length - 1, to = from; from >= lmsCount; from--) {
      int name = suffixArray[from];
      suffixArray[to] = name - 1;
      to -= name == 0 ? 0 : 1;
    }
  }

  /**
   * Sorts the reduced text, which is at the end of the array, and leaves the LMS positions at the
   * start in the order of their suffixes.
   */
  private void sortLmsSuffixes(int lmsCount, int names) {
    int next = length - lmsCount;
    // A text that is there twice has just over half as many names, all of which tie.
    if (names < 0.55 * lmsCount) {
      sortReducedText(lmsCount, names);
    } else if (!PrefixDoubling.sort(suffixArray, next, lmsCount, names)) {
      sortReducedText(lmsCount, lmsCount);
    }
    for (int i = next, lms = nextLms(0); lms < length; lms = nextLms(lms)) {
      suffixArray[i++] = lms;
    }
    for (int i = 0; i < lmsCount; i++) {
      suffixArray[i] = suffixArray[next + suffixArray[i]];
    }
  }

  private void sortReducedText(int lmsCount, int names) {
    Arrays.fill(suffixArray, 0, lmsCount, 0);
    new SaIs(suffixArray, null, length - lmsCount, lmsCount, names).sort();
  }

  /** Leaves the LMS positions at the start of the array, in the order of their substrings. */
  private void sortLmsSubstrings() {
    Buckets buckets = new Buckets();
    int[] ends = buckets.bounds(true);
    for (int lms = nextLms(0); lms < length; lms = nextLms(lms)) {
      suffixArray[--ends[at(lms)]] = lms;
    }
    induceL(buckets.bounds(false), false);
    induceS(buckets.bounds(true), false);
    int lmsCount = 0;
    for (int i = 0; i < length; i++) {
      int entry = suffixArray[i];
      suffixArray[lmsCount] = ~entry;
      lmsCount += entry >>> 31;
    }
    Arrays.fill(suffixArray, lmsCount, length, 0);
  }

  /**
   * Names each LMS substring by its rank, from 1, and returns the number of names. The name for
   * position p goes to index {@code lmsCount + p / 2}, which is unique as no two are neighbours.
   */
  private int nameLmsSubstrings(int lmsCount) {
    int names = 0;
    for (int from = 0; from < lmsCount; from += BATCH) {
      names = nameBatch(from, Math.min(lmsCount, from + BATCH), lmsCount, names);
    }
    return names;
  }

  private int nameBatch(int from, int to, int lmsCount, int namesBefore) {
    touch(from, to);
    int last = from == 0 ? 0 : suffixArray[from - 1];
    int lastSize = from == 0 ? 0 : nextLms(last) - last + 1;
    int names = namesBefore;
    for (int i = from; i < to; i++) {
      int lms = suffixArray[i];
      int size = nextLms(lms) - lms + 1;
      names += size == lastSize && isSame(lms, last, size) ? 0 : 1;
      batch[i - from] = names;
      last = lms;
      lastSize = size;
    }
    for (int i = from; i < to; i++) {
      suffixArray[lmsCount + suffixArray[i] / 2] = batch[i - from];
    }
    return names;
  }

  private void touch(int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      int entry = suffixArray[i];
      sum += at(entry & ~(entry >> 31));
    }
    touched += sum;
  }

  /** Compares two LMS substrings. The last runs past the end of the text, and equals no other. */
  private boolean isSame(int one, int other, int size) {
    boolean same = Math.max(one, other) + size <= length;
    for (int i = 0; same && i < size; i++) {
      same = at(one + i) == at(other + i);
    }
    return same;
  }

  /**
   * Works out the types from right to left. It has no branch on them, as they are unpredictable.
   */
  private void findLmsPositions() {
    lmsBits[length >>> 6] = 1L << length;
    long sType = 0;
    for (int last = length - 1; last > 0; last = (last & ~63) - 1) {
      sType = findLmsInWord(last, sType);
    }
  }

  /**
   * Takes the type of the last position, as 1 for S, and returns that of the one before the word.
   */
  private long findLmsInWord(int last, long typeOfLast) {
    long word = 0;
    long sType = typeOfLast;
    int symbol = at(last);
    for (int index = last, stop = Math.max(1, last & ~63); index >= stop; index--) {
      int earlier = at(index - 1);
      long sTypeBefore = (earlier - symbol - sType) >>> 63;
      word |= (sType & ~sTypeBefore) << index;
      sType = sTypeBefore;
      symbol = earlier;
    }
    lmsBits[last >>> 6] |= word;
    return sType;
  }

  /** Returns the first LMS position after an index, or the length. */
  private int nextLms(int index) {
    int slot = index >>> 6;
    long word = lmsBits[slot] & (-2L << index);
    while (word == 0) {
      word = lmsBits[++slot];
    }
    return 64 * slot + Long.numberOfTrailingZeros(word);
  }

  /**
   * The pass from the left. An entry is positive if the suffix before it is L-type, and is then
   * used to place that suffix. Afterwards the positive entries are those that follow an S-type
   * suffix, for {@link #induceS}. The others are complemented if {@code keep} is set, or else
   * erased.
   */
  private void induceL(int[] starts, boolean keep) {
    pushL(length - 1, starts);
    for (int from = 0; from < length; from += BATCH) {
      induceL(from, Math.min(length, from + BATCH), starts, keep ? -1 : 0);
    }
  }

  private void induceL(int from, int to, int[] starts, int keep) {
    int[] entries = suffixArray;
    touchBuckets(from, to, starts);
    for (int i = from; i < to; i++) {
      int entry = entries[i];
      entries[i] = ~entry & (keep | (entry >> 31));
      if (entry > 0) {
        pushL(entry - 1, starts);
      }
    }
  }

  private void pushL(int suffix, int[] starts) {
    int symbol = at(suffix);
    int previous = at(suffix + (-suffix >> 31));
    put(starts[symbol]++, suffix ^ ((previous - symbol) >> 31), previous);
  }

  private void put(int slot, int entry, int previous) {
    suffixArray[slot] = entry;
    if (before != null) {
      before[slot + 1] = (byte) previous;
    }
  }

  /** In a large alphabet, the bound of each bucket is a cache miss too. */
  private void touchBuckets(int from, int to, int[] bounds) {
    if (alphabet < 1 << 14) {
      touch(from, to);
      return;
    }
    int count = 0;
    for (int i = from; i < to; i++) {
      batch[count] = suffixArray[i] - 1;
      count += -suffixArray[i] >>> 31;
    }
    for (int i = 0; i < count; i++) {
      batch[i] = at(batch[i]);
    }
    for (int i = 0; i < count; i++) {
      batch[i] = bounds[batch[i]];
    }
  }

  /**
   * The pass from the right, which places the S-type suffixes. LMS suffixes go in complemented.
   * Without {@code keep}, they are the only negative entries left, which is how they are picked
   * out.
   */
  private void induceS(int[] ends, boolean keep) {
    for (int to = length; to > 0; to -= BATCH) {
      induceS(Math.max(0, to - BATCH), to, ends, keep ? -1 : 0);
    }
  }

  private void induceS(int from, int to, int[] ends, int keep) {
    int[] entries = suffixArray;
    touchBuckets(from, to, ends);
    for (int i = to - 1; i >= from; i--) {
      int entry = entries[i];
      if (entry > 0) {
        int suffix = entry - 1;
        int symbol = at(suffix);
        int previous = at(suffix + (-suffix >> 31));
        put(
            --ends[symbol],
            suffix ^ (((symbol - previous) | ((suffix - 1) & keep)) >> 31),
            previous);
      } else {
        entries[i] = entry ^ keep;
      }
    }
  }

  /** Where each symbol's bucket lies. */
  private final class Buckets {
    private final int[] bounds = new int[alphabet];

    int[] bounds(boolean ends) {
      if (counts == null && alphabet <= suffixArray.length / 16) {
        counts = count(new int[alphabet]);
      }
      int[] sizes = counts == null ? count(bounds) : counts;
      for (int symbol = 0, sum = 0; symbol < alphabet; symbol++) {
        int size = sizes[symbol];
        sum += size;
        bounds[symbol] = ends ? sum : sum - size;
      }
      return bounds;
    }

    private int[] count(int[] into) {
      Arrays.fill(into, 0);
      for (int i = 0; i < length; i++) {
        into[at(i)]++;
      }
      return into;
    }
  }
}
