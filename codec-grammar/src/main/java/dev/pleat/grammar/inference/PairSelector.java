package dev.pleat.grammar.inference;

import dev.pleat.internal.payload.IntList;

/**
 * Picks the batch of pairs for a round of {@link RePair}: the most frequent ones, such that no
 * symbol is the left of one and the right of another.
 *
 * <p>If both ab and bc were picked, abc could be paired either way, and copies of one text might
 * get different rules. Without such pairs, occurrences never overlap, and equal text is paired
 * alike.
 */
final class PairSelector {
  /** A round looks at the pairs that have at least this share of the highest count. */
  private static final double BAND = 0.3;

  /**
   * A pair that conflicts with a chosen one waits for a later round. Meanwhile it blocks the pairs
   * that conflict with it and have less than this share of its count, as it would have gone first.
   */
  private static final double NEAR = 0.7;

  /** Each occurrence makes up to two new pairs, so this bounds what a round allocates. */
  private static final int MAX_OCCURRENCES = 1 << 21;

  private static final int CHOSEN = Integer.MAX_VALUE;

  /** For each symbol, the count below which a pair may not have it on its left, or on its right. */
  private int[] leftBars = {};

  private int[] rightBars = {};

  /** Returns the chosen pairs; none if no pair occurs twice. */
  IntList choose(PairTable pairs, int symbolCount) {
    if (leftBars.length < symbolCount) {
      leftBars = new int[symbolCount + symbolCount / 2];
      rightBars = new int[leftBars.length];
    }
    int[] candidates = frequent(pairs);
    IntList chosen = new IntList();
    long occurrences = 0;
    int next = 0;
    while (next < candidates.length && occurrences < MAX_OCCURRENCES) {
      int pair = candidates[next++];
      int count = pairs.counts[pair];
      int left = pairs.left(pair);
      int right = pairs.right(pair);
      boolean taken = count >= leftBars[left] && count >= rightBars[right];
      if (taken) {
        chosen.add(pair);
        occurrences += count;
      }
      int bar = taken ? CHOSEN : (int) (count * NEAR);
      rightBars[left] = Math.max(rightBars[left], bar);
      leftBars[right] = Math.max(leftBars[right], bar);
    }
    for (int i = 0; i < next; i++) {
      rightBars[pairs.left(candidates[i])] = 0;
      leftBars[pairs.right(candidates[i])] = 0;
    }
    return chosen;
  }

  /** Returns the pairs near the highest count, the most frequent first, and then by number. */
  private static int[] frequent(PairTable pairs) {
    int[] counts = pairs.counts;
    int most = 0;
    for (int pair = 1; pair < pairs.size(); pair++) {
      most = Math.max(most, counts[pair]);
    }
    int least = Math.max(2, (int) (most * BAND));
    IntList found = new IntList();
    for (int pair = 1; pair < pairs.size(); pair++) {
      if (counts[pair] >= least) {
        found.add(pair);
      }
    }
    int[] sorted = found.toArray();
    for (int shift = 0; shift < Integer.SIZE && most >>> shift != 0; shift += Byte.SIZE) {
      sorted = byDigit(sorted, counts, shift);
    }
    return sorted;
  }

  /** A pass of a radix sort, which puts the highest digit first. */
  private static int[] byDigit(int[] pairs, int[] counts, int shift) {
    int[] starts = new int[257];
    for (int pair : pairs) {
      starts[((~counts[pair] >>> shift) & 0xFF) + 1]++;
    }
    for (int digit = 1; digit < starts.length; digit++) {
      starts[digit] += starts[digit - 1];
    }
    int[] sorted = new int[pairs.length];
    for (int pair : pairs) {
      sorted[starts[(~counts[pair] >>> shift) & 0xFF]++] = pair;
    }
    return sorted;
  }
}
