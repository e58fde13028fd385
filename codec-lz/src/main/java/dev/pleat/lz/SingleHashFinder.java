package dev.pleat.lz;

import dev.pleat.internal.scan.Words;

/** The fastest parse: one guess at each position, and the first copy found is taken. */
final class SingleHashFinder implements MatchFinder {
  private static final int HASHED = 6;

  /** After each 2^this literals in a row, the search takes longer steps. */
  private static final int PATIENCE = 6;

  private final int thinning;
  private int[] table = {};

  SingleHashFinder(int thinning) {
    this.thinning = thinning;
  }

  @Override
  public void reset(int length) {
    table = MatchFinder.emptyTable(table, length, thinning);
  }

  @Override
  public void parse(byte[] text, int from, int to, Sequences out) {
    int[] latest = table;
    int mask = latest.length - 1;
    int anchor = from;
    int distance = 1;
    for (int at = Math.max(from, 1); at < to - TAIL; ) {
      long word = Words.getLong(text, at);
      int slot = MatchFinder.hash(word, HASHED) & mask;
      int candidate = latest[slot];
      latest[slot] = at;
      if (Words.getInt(text, at + 1 - distance) == (int) (word >>> 8)) {
        at++;
      } else if (Words.getInt(text, candidate) == (int) word) {
        distance = at - candidate;
      } else {
        at += 1 + ((at - anchor) >>> PATIENCE);
        continue;
      }
      int start = MatchFinder.extendBack(text, at, distance, anchor);
      anchor = at + MatchFinder.commonLength(text, at - distance, at, to);
      out.add(start, anchor - start, distance);
      if (anchor < to - TAIL) {
        latest[MatchFinder.hash(Words.getLong(text, at + 2), HASHED) & mask] = at + 2;
        latest[MatchFinder.hash(Words.getLong(text, anchor - 2), HASHED) & mask] = anchor - 2;
      }
      at = anchor;
    }
  }
}
