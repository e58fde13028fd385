package dev.pleat.lz;

import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/**
 * The thorough parse. Every position is chained to the last one with the same hash, and the copy
 * that saves most bits wins. Before it is taken, the next positions may offer a better one.
 */
final class ChainFinder implements MatchFinder {
  private static final int HASHED = 4;

  /** Chains reach back this far. Further back, only the latest position of a hash is known. */
  private static final int MAX_CHAIN = 1 << 22;

  /** A copy this long is taken without looking for a better one. */
  private static final int GOOD_ENOUGH = 256;

  /** Gains are in quarters of a byte. Putting a copy off by a position must gain this much. */
  private static final int DELAY_COST = 3;

  private static final int PATIENCE = 8;

  private final int depth;
  private final int lookAhead;
  private final int[] recent = new int[Layout.RECENT];
  private int[] heads = {};
  private int[] chain = {};
  private int chained;

  private int bestGain;
  private int bestStart;
  private int bestLength;
  private int bestDistance;

  ChainFinder(int depth, int lookAhead) {
    this.depth = depth;
    this.lookAhead = lookAhead;
  }

  @Override
  public void reset(int length) {
    heads = MatchFinder.emptyTable(heads, length, 1);
    int size = Math.min(MAX_CHAIN, Integer.highestOneBit(Math.max(1, length - 1)) << 1);
    if (chain.length != size) {
      chain = new int[size];
    }
    chained = 0;
  }

  @Override
  public void parse(byte[] text, int from, int to, Sequences out) {
    Arrays.fill(recent, 1);
    int anchor = from;
    for (int at = Math.max(from, 1); at < to - TAIL; ) {
      bestGain = 0;
      bestLength = 0;
      search(text, at, to, 0);
      if (bestLength == 0) {
        at += 1 + ((at - anchor) >>> PATIENCE);
        continue;
      }
      while (++at <= bestStart + lookAhead && at < to - TAIL && bestLength < GOOD_ENOUGH) {
        search(text, at, to, DELAY_COST * (at - bestStart));
      }
      int start = MatchFinder.extendBack(text, bestStart, bestDistance, anchor);
      anchor = bestStart + bestLength;
      out.add(start, anchor - start, bestDistance);
      moveToFront(bestDistance);
      at = anchor;
    }
  }

  /** Replaces the best copy with one at {@code at}, if that gains more even with a handicap. */
  private void search(byte[] text, int at, int to, int handicap) {
    int mask = chain.length - 1;
    for (; chained <= at; chained++) {
      int slot = MatchFinder.hash(Words.getLong(text, chained), HASHED) & (heads.length - 1);
      chain[chained & mask] = heads[slot];
      heads[slot] = chained;
    }
    int toBeat = bestGain + handicap;
    int first = Words.getInt(text, at);
    for (int distance : recent) {
      if ((Words.getInt(text, at - distance) ^ first) << 8 == 0) {
        int length = MatchFinder.commonLength(text, at - distance, at, to);
        toBeat = offer(at, length, distance, 4 * length, toBeat);
      }
    }
    int candidate = chain[at & mask];
    for (int tries = depth; tries > 0; tries--) {
      // Only a copy longer than this can win, so its last bytes are compared first.
      int needed = Math.max(HASHED - 1, toBeat >>> 2);
      if (needed >= to - at || (bestStart == at && bestLength >= GOOD_ENOUGH)) {
        return;
      }
      if (Words.getInt(text, candidate + needed - 3) == Words.getInt(text, at + needed - 3)) {
        int length = MatchFinder.commonLength(text, candidate, at, to);
        int distance = at - candidate;
        int cost = Integer.SIZE - Integer.numberOfLeadingZeros(distance);
        if (length >= HASHED) {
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
    if (distance != recent[0]) {
      if (distance != recent[1]) {
        recent[2] = recent[1];
      }
      recent[1] = recent[0];
      recent[0] = distance;
    }
  }
}
