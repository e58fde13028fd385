package dev.pleat.lz;

import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/**
 * LZ77 parsing with hash chains and lazy matching, as in zlib and zstd's "lazy" strategies: levels
 * 4 to 9. A <i>hash chain</i> links each position to the last one with the same hash, and a search
 * follows {@code depth} links. <i>Lazy matching</i> puts a match off if one of the next {@code
 * lazyDepth} positions offers a better one.
 *
 * <p>The textbook takes the longest match. Here the one that saves most bits wins: a far distance
 * costs more bits than a near one, and a repeat offset costs none.
 */
final class HashChainFinder implements MatchFinder {
  private static final int HASH_LENGTH = 4;

  /** Chains reach back this far. Further back, only the latest position of a hash is known. */
  private static final int MAX_CHAIN = 1 << 22;

  /** A match this long is taken without looking for a better one. */
  private static final int NICE_LENGTH = 256;

  /** Gains are in quarters of a byte. Putting a match off by a position must gain this much. */
  private static final int DELAY_COST = 3;

  private static final int SKIP_SHIFT = 8;

  private final int depth;
  private final int lazyDepth;
  private final int[] repeatOffsets = new int[Layout.REPEAT_OFFSETS];
  private int[] heads = {};
  private int[] chain = {};
  private int chained;

  private int bestGain;
  private int bestStart;
  private int bestLength;
  private int bestDistance;

  HashChainFinder(int depth, int lazyDepth) {
    this.depth = depth;
    this.lazyDepth = lazyDepth;
  }

  @Override
  public void reset(int length) {
    heads = MatchFinder.emptyTable(heads, length, 1);
    int size = Math.min(MAX_CHAIN, Integer.highestOneBit(Math.max(1, length - 1)) << 1);
    if (chain.length < size) {
      chain = new int[size];
    }
    chained = 0;
  }

  @Override
  public void parse(byte[] text, int from, int to, Sequences out) {
    Arrays.fill(repeatOffsets, 1);
    int anchor = from;
    for (int at = Math.max(from, 1); at < to - TAIL; ) {
      bestGain = 0;
      bestLength = 0;
      search(text, at, to, 0);
      if (bestLength == 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      while (++at <= bestStart + lazyDepth && at < to - TAIL && bestLength < NICE_LENGTH) {
        search(text, at, to, DELAY_COST * (at - bestStart));
      }
      int start = MatchFinder.extendBack(text, bestStart, bestDistance, anchor);
      anchor = bestStart + bestLength;
      out.add(start, anchor - start, bestDistance);
      moveToFront(bestDistance);
      at = anchor;
    }
  }

  /** Replaces the best match with one at {@code at}, if that gains more even with a handicap. */
  private void search(byte[] text, int at, int to, int handicap) {
    int mask = chain.length - 1;
    for (; chained <= at; chained++) {
      int slot = MatchFinder.hash(Words.getLong(text, chained), HASH_LENGTH) & (heads.length - 1);
      chain[chained & mask] = heads[slot];
      heads[slot] = chained;
    }
    int toBeat = bestGain + handicap;
    int first = Words.getInt(text, at);
    for (int distance : repeatOffsets) {
      if ((Words.getInt(text, at - distance) ^ first) << 8 == 0) {
        int length = MatchFinder.matchLength(text, at - distance, at, to);
        toBeat = offer(at, length, distance, 4 * length, toBeat);
      }
    }
    int candidate = chain[at & mask];
    for (int tries = depth; tries > 0; tries--) {
      // Only a match longer than this can win, so its last bytes are compared first.
      int needed = Math.max(HASH_LENGTH - 1, toBeat >>> 2);
      if (needed >= to - at || (bestStart == at && bestLength >= NICE_LENGTH)) {
        return;
      }
      if (Words.getInt(text, candidate + needed - 3) == Words.getInt(text, at + needed - 3)) {
        int length = MatchFinder.matchLength(text, candidate, at, to);
        int distance = at - candidate;
        int cost = Integer.SIZE - Integer.numberOfLeadingZeros(distance);
        if (length >= HASH_LENGTH) {
          toBeat = offer(at, length, distance, 4 * length - cost, toBeat);
        }
      }
      if (candidate == 0 || at - candidate > mask) {
        return;
      }
      candidate = chain[candidate & mask];
    }
  }

  private int offer(int start, int length, int distance, int gain, int toBeat) {
    if (gain <= toBeat) {
      return toBeat;
    }
    bestGain = gain;
    bestStart = start;
    bestLength = length;
    bestDistance = distance;
    return gain;
  }

  private void moveToFront(int distance) {
    if (distance != repeatOffsets[0]) {
      if (distance != repeatOffsets[1]) {
        repeatOffsets[2] = repeatOffsets[1];
      }
      repeatOffsets[1] = repeatOffsets[0];
      repeatOffsets[0] = distance;
    }
  }
}
