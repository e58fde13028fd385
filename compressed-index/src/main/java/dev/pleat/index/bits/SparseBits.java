package dev.pleat.index.bits;

import dev.pleat.CorruptDataException;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Ascending numbers, which may repeat, in the code of Elias and Fano: the places of a few ones
 * among many zeros, at about 2 + log(range / count) bits each.
 *
 * <p>The low bits of each number are packed. Its high bits name a bucket, and the buckets are in
 * unary: a one for each number, and then a zero. The place of every 32nd one and zero is noted.
 */
public final class SparseBits {
  private static final int NOTE_SHIFT = 5;
  private static final int NEAR_WORDS = 16;
  private static final long BYTES = 0x0101_0101_0101_0101L;

  /** The place in a byte of each of its ones, by 256 times the rank plus the byte. */
  private static final byte[] IN_BYTE = new byte[8 << 8];

  static {
    for (int value = 0; value < 256; value++) {
      for (int rest = value, rank = 0; rest != 0; rest &= rest - 1) {
        IN_BYTE[(rank++ << 8) | value] = (byte) Integer.numberOfTrailingZeros(rest);
      }
    }
  }

  private final int shift;
  private final PackedInts lows;
  private final ByteBuffer buckets;
  private final PackedInts everyOne;
  private final PackedInts everyZero;

  /** Reads {@code count} numbers from 0 to {@code largest}. */
  public SparseBits(PartReader in, int count, int largest) throws CorruptDataException {
    shift = shiftFor(count, largest);
    lows = new PackedInts(in, count);
    buckets = in.array(((long) count + (largest >>> shift) + 8) >>> 3);
    everyOne = new PackedInts(in, (count >>> NOTE_SHIFT) + 1);
    everyZero = new PackedInts(in, (largest >>> shift >>> NOTE_SHIFT) + 1);
  }

  /** Returns the number that has {@code index} others before it. */
  public int select(int index) {
    return ((placeOf(index) - index) << shift) | lows.get(index);
  }

  /** Returns the index of the last number equal to {@code value}, or -1. */
  public int indexOf(int value) {
    int bucket = value >>> shift;
    int end = endOf(bucket);
    int start = startBefore(end);
    int index = search(start - bucket, end - bucket, value);
    return index >= start - bucket && lows.get(index) == lowOf(value) ? index : -1;
  }

  /**
   * Returns the index of the last number up to {@code value} above that number. There must be one.
   */
  public long floor(int value) {
    int bucket = value >>> shift;
    int end = endOf(bucket);
    int index = end - bucket - 1;
    int place = oneBefore(end, index);
    if (place == end - 1) {
      int start = startBefore(end);
      index = search(start - bucket, end - bucket, value);
      place = index < start - bucket ? oneBefore(start, index) : index + bucket;
    }
    return ((long) index << 32) | ((place - index) << shift) | lows.get(index);
  }

  /** Returns the place of the last one before a place, which has this index, and mostly is near. */
  private int oneBefore(int place, int index) {
    int word = place >>> 6;
    long ones = buckets.getLong(Long.BYTES * word) & ((1L << place) - 1);
    for (int stop = Math.max(0, word - NEAR_WORDS); ones == 0 && word > stop; ) {
      ones = buckets.getLong(Long.BYTES * --word);
    }
    return ones != 0 ? 64 * word + 63 - Long.numberOfLeadingZeros(ones) : placeOf(index);
  }

  private int placeOf(int index) {
    return find(everyOne.get(index >>> NOTE_SHIFT), index & ((1 << NOTE_SHIFT) - 1), 0);
  }

  /** Returns the place of the zero that ends a bucket. */
  private int endOf(int bucket) {
    return find(everyZero.get(bucket >>> NOTE_SHIFT), bucket & ((1 << NOTE_SHIFT) - 1), -1);
  }

  /** Returns the start of the ones that end at a place. */
  private int startBefore(int end) {
    int word = end >>> 6;
    long zeros = ~buckets.getLong(Long.BYTES * word) & ((1L << end) - 1);
    while (zeros == 0 && word > 0) {
      zeros = ~buckets.getLong(Long.BYTES * --word);
    }
    return 64 * word + 64 - Long.numberOfLeadingZeros(zeros);
  }

  /**
   * Returns the last index in a bucket whose number is at most {@code value}, or the one before.
   */
  private int search(int from, int to, int value) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >> 1;
      if (lows.get(middle) <= lowOf(value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  private int lowOf(int value) {
    return value & ((1 << shift) - 1);
  }

  /**
   * Returns the place of the one that follows {@code skipped} others from a place, once flipped.
   */
  private int find(int from, int skipped, long flip) {
    int index = from >>> 6;
    int left = skipped;
    long word = (buckets.getLong(Long.BYTES * index) ^ flip) & (-1L << from);
    while (Long.bitCount(word) <= left) {
      left -= Long.bitCount(word);
      word = buckets.getLong(Long.BYTES * ++index) ^ flip;
    }
    return 64 * index + selectInWord(word, left);
  }

  /** Sums the ones up to each byte, finds the first sum past the rank, and looks up the rest. */
  private static int selectInWord(long word, int rank) {
    long pairs = word - ((word >>> 1) & (0x55 * BYTES));
    long nibbles = (pairs & (0x33 * BYTES)) + ((pairs >>> 2) & (0x33 * BYTES));
    long sums = ((nibbles + (nibbles >>> 4)) & (0x0F * BYTES)) * BYTES;
    int place = 8 * Long.bitCount((((rank | 0x80) * BYTES) - sums) & (BYTES << 7));
    int inByte = rank - ((int) ((sums << 8) >>> place) & 0xFF);
    return place + IN_BYTE[(inByte << 8) | ((int) (word >>> place) & 0xFF)];
  }

  private static int shiftFor(int count, int largest) {
    return Math.max(0, PackedInts.widthOf(largest / Math.max(1, count)) - 1);
  }

  /** Takes each number once, in any order. */
  public static final class Builder {
    private final int count;
    private final int shift;
    private final int length;
    private final PackedInts.Builder lows;
    private final long[] buckets;

    public Builder(int count, int largest) {
      this.count = count;
      shift = shiftFor(count, largest);
      length = count + (largest >>> shift) + 1;
      lows = new PackedInts.Builder(count, (1 << shift) - 1);
      buckets = new long[(length >>> 6) + 1];
    }

    public void set(int index, int value) {
      int place = (value >>> shift) + index;
      buckets[place >>> 6] |= 1L << place;
      lows.set(index, value & ((1 << shift) - 1));
    }

    public void writeTo(PartWriter out) throws IOException {
      lows.writeTo(out);
      out.bits(buckets, length);
      notes(count, 0).writeTo(out);
      notes(length - count - 1, -1).writeTo(out);
    }

    private PackedInts.Builder notes(int lastRank, long flip) {
      PackedInts.Builder notes =
          new PackedInts.Builder((lastRank >>> NOTE_SHIFT) + 1, 64 * buckets.length);
      for (int index = 0, seen = 0; index < buckets.length; index++) {
        long word = buckets[index] ^ flip;
        for (int rank = -seen & ((1 << NOTE_SHIFT) - 1);
            rank < Long.bitCount(word) && seen + rank <= lastRank;
            rank += 1 << NOTE_SHIFT) {
          notes.set((seen + rank) >>> NOTE_SHIFT, 64 * index + selectInWord(word, rank));
        }
        seen += Long.bitCount(word);
      }
      return notes;
    }
  }
}
