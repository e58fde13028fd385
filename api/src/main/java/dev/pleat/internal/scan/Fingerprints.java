package dev.pleat.internal.scan;

import java.util.Arrays;

/**
 * A sample of a text's substrings, as hashes. Places are picked by their content, so the copies of
 * a passage give the same ones wherever they lie. As in Manber's sif (1994), but the places are
 * line starts, which are found a word at a time.
 */
public final class Fingerprints {
  /** How much text goes into one sample. The quick codec finds the repeats within so much. */
  public static final int SEGMENT = 256 << 10;

  /** Several lines, so that a common line alone is not a repeat. */
  private static final int SHINGLE = 256;

  private static final int LINE_BITS = 6;
  private static final int BYTE_BITS = 11;
  private static final long MIX = 0x9E3779B97F4A7C15L;
  private static final long LINE_FEEDS = Words.repeat((byte) '\n');

  /** The distinct hashes. None is 0. */
  final long[] hashes;

  /** How many places were picked. */
  final int sampled;

  /** The bytes from which they come. */
  final int length;

  private Fingerprints(long[] hashes, int sampled, int length) {
    this.hashes = hashes;
    this.sampled = sampled;
    this.length = length;
  }

  /** Samples the first {@code length} bytes, which are at most a {@link #SEGMENT}. */
  public static Fingerprints of(byte[] bytes, int length) {
    long[] hashes = new long[length / SHINGLE + 1];
    int count = atLines(bytes, length - SHINGLE - Long.BYTES, hashes);
    if (count < length >> 15) {
      count = atAnyByte(bytes, length - SHINGLE, hashes);
    }
    return new Fingerprints(distinct(hashes, count), count, length);
  }

  /** Goes by open addressing, since the JVM takes longer to compile a sort than all this runs. */
  private static long[] distinct(long[] hashes, int count) {
    long[] seen = new long[4 * Integer.highestOneBit(count + 1)];
    int size = 0;
    for (int i = 0; i < count; i++) {
      long hash = hashes[i];
      int slot = (int) (hash >>> 32) & (seen.length - 1);
      while (seen[slot] != 0 && seen[slot] != hash) {
        slot = (slot + 1) & (seen.length - 1);
      }
      if (seen[slot] == 0) {
        seen[slot] = hash;
        hashes[size++] = hash;
      }
    }
    return Arrays.copyOf(hashes, size);
  }

  private static int atLines(byte[] bytes, int end, long[] hashes) {
    int count = 0;
    for (int at = 0; at < end; at += Long.BYTES) {
      long hits = Words.firstZeroByte(Words.getLong(bytes, at) ^ LINE_FEEDS);
      if (hits != 0) {
        int start = at + (Long.numberOfTrailingZeros(hits) >>> 3) + 1;
        if (isPicked(
            Words.getLong(bytes, start + 8) + 3 * Words.getLong(bytes, start + 40), LINE_BITS)) {
          hashes[count++] = hash(bytes, start);
          at += SHINGLE;
        }
      }
    }
    return count;
  }

  /** For text that has too few lines. */
  private static int atAnyByte(byte[] bytes, int end, long[] hashes) {
    int count = 0;
    for (int at = 0; at < end; at++) {
      if (isPicked(Words.getLong(bytes, at), BYTE_BITS)) {
        hashes[count++] = hash(bytes, at);
        at += SHINGLE;
      }
    }
    return count;
  }

  private static boolean isPicked(long word, int bits) {
    return ((word + 1) * MIX) >>> -bits == 0;
  }

  private static long hash(byte[] bytes, int from) {
    long hash = 0;
    for (int at = from; at < from + SHINGLE; at += Long.BYTES) {
      hash = Long.rotateLeft((hash ^ Words.getLong(bytes, at)) * MIX, 29);
    }
    return hash * MIX | 1;
  }
}
