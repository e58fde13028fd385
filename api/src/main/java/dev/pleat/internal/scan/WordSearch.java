package dev.pleat.internal.scan;

/**
 * Finds where a string may start, by testing eight starts in each 64-bit word (SWAR).
 *
 * <p>It probes the string's first, middle and last byte. Two probes are usual, but the third keeps
 * false alarms rare even on a genome's four letters. A probe ignores the top bit, which leaves one
 * subtraction to find a zero byte. The caller compares the whole string. An instance is immutable.
 */
public final class WordSearch {
  private static final long ONES = Words.repeat((byte) 1);
  private static final long TOP_BITS = Words.repeat((byte) 0x80);

  private final int last;
  private final int middle;
  private final long compared;
  private final long firsts;
  private final long middles;
  private final long lasts;

  /**
   * Takes a string that is not empty.
   *
   * @param ignoreCase whether bytes that differ only in the bit 0x20 count as equal
   */
  public WordSearch(byte[] string, boolean ignoreCase) {
    last = string.length - 1;
    middle = last >>> 1;
    compared = Words.repeat((byte) (ignoreCase ? 0x5F : 0x7F));
    firsts = Words.repeat(string[0]);
    middles = Words.repeat(string[middle]);
    lasts = Words.repeat(string[last]);
  }

  /** Returns the first start in a text that ends at {@code to} which is too late to be probed. */
  public int limit(int to) {
    return to - last - (Long.BYTES - 1);
  }

  /**
   * Returns the first start from {@code from} that passes the probes, if it is before {@code
   * limit}. Otherwise it returns {@code limit}, or {@code from} if that is later.
   *
   * @param limit no more than {@link #limit} gives
   */
  public int nextCandidate(byte[] bytes, int from, int limit) {
    for (int at = from; at < limit; at += Long.BYTES) {
      long differences =
          (Words.getLong(bytes, at) ^ firsts)
              | (Words.getLong(bytes, at + middle) ^ middles)
              | (Words.getLong(bytes, at + last) ^ lasts);
      long hits = ((differences & compared) - ONES) & TOP_BITS;
      if (hits != 0) {
        return Math.min(limit, at + (Long.numberOfTrailingZeros(hits) >>> 3));
      }
    }
    return Math.max(from, limit);
  }
}
