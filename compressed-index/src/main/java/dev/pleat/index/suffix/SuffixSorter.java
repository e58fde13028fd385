package dev.pleat.index.suffix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts suffixes in linear time by induction (SA-IS, of Nong, Zhang and Chan).
 *
 * <p>A suffix is small if it is less than the next, and otherwise large. A valley is a small one
 * after a large one. Once the valleys are in order, one pass places the large suffixes and another
 * the small. The same two passes sort the stretches between valleys, whose ranks are a text of at
 * most half the length, and sorting that orders the valleys. It all happens inside the result: the
 * sign of an entry stands in for a table of types.
 */
final class SuffixSorter {
  /** A pass first touches the text for this many entries, so that those cache misses overlap. */
  private static final int BATCH = 128;

  private final int[] order;

  /** The text: these bytes, or if there are none, the part of {@code order} from {@code base}. */
  private final byte @Nullable [] bytes;

  private final int base;
  private final int length;
  private final int alphabet;

  /** A bit for each valley, and one for the end. */
  private final long[] valleyBits;

  private final int[] batch = new int[BATCH];

  /** Filled by the last two passes over bytes, which have to read these anyway. */
  private byte @Nullable [] before;

  /** Keeps the compiler from dropping the reads ahead. */
  @SuppressWarnings("UnusedVariable")
  private int touched;

  private SuffixSorter(int[] order, byte @Nullable [] bytes, int base, int length, int alphabet) {
    this.order = order;
    this.bytes = bytes;
    this.base = base;
    this.length = length;
    this.alphabet = alphabet;
    valleyBits = new long[(length >>> 6) + 1];
    findValleys();
  }

  /** Sorts the suffixes of a text. */
  SuffixSorter(byte[] text) {
    this(new int[text.length], text, 0, text.length, 256);
    if (length > 0) {
      sort();
    }
  }

  /** Returns the offsets of the suffixes in ascending order. */
  int[] order() {
    return order;
  }

  /** Returns the byte before each suffix but the whole text, in that order, from index 1. */
  byte[] bytesBefore() {
    return before == null ? new byte[1] : before;
  }

  private int at(int index) {
    return bytes != null ? bytes[index] & 0xFF : order[base + index];
  }

  private void sort() {
    int valleys = Arrays.stream(valleyBits).mapToInt(Long::bitCount).sum() - 1;
    int names =
        bytes == null ? -1 : StretchTable.rank(bytes, this::valleyAfter, order, length - valleys);
    if (names > 0) {
      sortValleys(valleys, names);
    } else {
      Arrays.fill(order, length - valleys, length, 0);
      sortStretches();
      names = nameStretches(valleys);
      if (names < valleys) {
        gatherNames(valleys);
        sortValleys(valleys, names);
      }
    }
    Arrays.fill(order, valleys, length, 0);
    Buckets buckets = new Buckets();
    int[] ends = buckets.bounds(true);
    for (int to = valleys; to > 0; to -= BATCH) {
      spread(Math.max(0, to - BATCH), to, ends);
    }
    before = bytes == null ? null : new byte[length + 1];
    placeLarge(buckets.bounds(false), true);
    placeSmall(buckets.bounds(true), true);
  }

  /** Moves sorted valleys to the ends of their buckets. */
  private void spread(int from, int to, int[] ends) {
    for (int i = from; i < to; i++) {
      batch[i - from] = at(order[i]);
    }
    for (int i = to - 1; i >= from; i--) {
      int valley = order[i];
      order[i] = 0;
      order[--ends[batch[i - from]]] = valley;
    }
  }

  /** Moves the names to the end, and counts them from 0. */
  private void gatherNames(int valleys) {
    for (int from = length - 1, to = from; from >= valleys; from--) {
      int name = order[from];
      order[to] = name - 1;
      to -= name == 0 ? 0 : 1;
    }
    Arrays.fill(order, 0, valleys, 0);
  }

  /** Sorts the text of names at the end, and leaves the valleys at the start in that order. */
  private void sortValleys(int valleys, int names) {
    int next = length - valleys;
    new SuffixSorter(order, null, next, valleys, names).sort();
    for (int i = next, valley = valleyAfter(0); valley < length; valley = valleyAfter(valley)) {
      order[i++] = valley;
    }
    for (int i = 0; i < valleys; i++) {
      order[i] = order[next + order[i]];
    }
  }

  /** Leaves the valleys at the start, in the order of their stretches. */
  private void sortStretches() {
    Buckets buckets = new Buckets();
    int[] ends = buckets.bounds(true);
    for (int valley = valleyAfter(0); valley < length; valley = valleyAfter(valley)) {
      order[--ends[at(valley)]] = valley;
    }
    placeLarge(buckets.bounds(false), false);
    placeSmall(buckets.bounds(true), false);
    int valleys = 0;
    for (int i = 0; i < length; i++) {
      int entry = order[i];
      order[valleys] = ~entry;
      valleys += entry >>> 31;
    }
    Arrays.fill(order, valleys, length, 0);
  }

  /** Puts the rank of each valley's stretch, from 1, at half its offset past the valleys. */
  private int nameStretches(int valleys) {
    int names = 0;
    for (int from = 0; from < valleys; from += BATCH) {
      names = nameBatch(from, Math.min(valleys, from + BATCH), valleys, names);
    }
    return names;
  }

  private int nameBatch(int from, int to, int valleys, int namesBefore) {
    touch(from, to);
    int last = from == 0 ? 0 : order[from - 1];
    int lastSize = from == 0 ? 0 : valleyAfter(last) - last + 1;
    int names = namesBefore;
    for (int i = from; i < to; i++) {
      int valley = order[i];
      int size = valleyAfter(valley) - valley + 1;
      names += size == lastSize && isSame(valley, last, size) ? 0 : 1;
      batch[i - from] = names;
      last = valley;
      lastSize = size;
    }
    for (int i = from; i < to; i++) {
      order[valleys + order[i] / 2] = batch[i - from];
    }
    return names;
  }

  private void touch(int from, int to) {
    int sum = 0;
    for (int i = from; i < to; i++) {
      int entry = order[i];
      sum += at(entry & ~(entry >> 31));
    }
    touched += sum;
  }

  /** The last stretch runs past the end, and is like no other. */
  private boolean isSame(int one, int other, int size) {
    boolean same = Math.max(one, other) + size <= length;
    for (int i = 0; same && i < size; i++) {
      same = at(one + i) == at(other + i);
    }
    return same;
  }

  /** Works out the types from the end without a branch, which no processor could predict. */
  private void findValleys() {
    valleyBits[length >>> 6] = 1L << length;
    long small = 0;
    for (int index = length - 1, symbol = index < 0 ? 0 : at(index); index > 0; ) {
      long word = 0;
      int slot = index >>> 6;
      for (int stop = Math.max(1, index & ~63); index >= stop; index--) {
        int earlier = at(index - 1);
        long smallBefore = (earlier - symbol - small) >>> 63;
        word |= (small & ~smallBefore) << index;
        small = smallBefore;
        symbol = earlier;
      }
      valleyBits[slot] |= word;
    }
  }

  /** Returns the next valley, or the length. */
  private int valleyAfter(int index) {
    int slot = index >>> 6;
    long word = valleyBits[slot] & (-2L << index);
    while (word == 0) {
      word = valleyBits[++slot];
    }
    return 64 * slot + Long.numberOfTrailingZeros(word);
  }

  /**
   * An entry is positive if the suffix before it is large. The pass leaves positive those that
   * follow a small one, and complements the others if they are to be kept.
   */
  private void placeLarge(int[] starts, boolean keep) {
    pushLarge(length - 1, starts);
    for (int from = 0; from < length; from += BATCH) {
      placeLarge(from, Math.min(length, from + BATCH), starts, keep ? -1 : 0);
    }
  }

  private void placeLarge(int from, int to, int[] starts, int keep) {
    int[] entries = order;
    touchBuckets(from, to, starts);
    for (int i = from; i < to; i++) {
      int entry = entries[i];
      entries[i] = ~entry & (keep | (entry >> 31));
      if (entry > 0) {
        pushLarge(entry - 1, starts);
      }
    }
  }

  private void pushLarge(int suffix, int[] starts) {
    int symbol = at(suffix);
    int previous = at(suffix + (-suffix >> 31));
    put(starts[symbol]++, suffix ^ ((previous - symbol) >> 31), previous);
  }

  private void put(int slot, int entry, int previous) {
    order[slot] = entry;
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
      batch[count] = order[i] - 1;
      count += -order[i] >>> 31;
    }
    for (int i = 0; i < count; i++) {
      batch[i] = at(batch[i]);
    }
    for (int i = 0; i < count; i++) {
      batch[i] = bounds[batch[i]];
    }
  }

  /** Valleys go in complemented. Unless all are kept, those are the only negative entries left. */
  private void placeSmall(int[] ends, boolean keep) {
    for (int to = length; to > 0; to -= BATCH) {
      placeSmall(Math.max(0, to - BATCH), to, ends, keep ? -1 : 0);
    }
  }

  private void placeSmall(int from, int to, int[] ends, int keep) {
    int[] entries = order;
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

  /**
   * Where each symbol's suffixes lie. For a large alphabet, they are counted anew to save memory.
   */
  private final class Buckets {
    private final int[] bounds = new int[alphabet];
    private final int @Nullable [] counts =
        alphabet <= length / 2 ? count(new int[alphabet]) : null;

    int[] bounds(boolean ends) {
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
