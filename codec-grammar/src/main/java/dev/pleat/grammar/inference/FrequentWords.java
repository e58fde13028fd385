package dev.pleat.grammar.inference;

import dev.pleat.internal.payload.IntList;

/**
 * Replaces the frequent words of a long sequence by rules, before {@link RePair} runs. Re-Pair
 * would find most of them too, but with a replacement for each letter, in many rounds.
 *
 * <p>A word is an ASCII letter and the small letters after it, so {@code toString} is two. The
 * frequent ones are found in a sample, and then one pass replaces them.
 */
final class FrequentWords {
  /** A shorter sequence is paired quickly, and a little better without this. */
  static final int LONG = 2 << 20;

  /** The sample is one stripe in eight. */
  private static final int STRIPE = 1 << 9;

  private static final int SAMPLED = 8;

  /** How often a word must be in the sample. */
  private static final int FREQUENT = 3;

  /**
   * Words must make up one part in so many of the sample. Those of random bytes do not, and rules
   * for them would keep Re-Pair from seeing that nothing is to be gained.
   */
  private static final int LEAST_SHARE = 8;

  /** So many letters fit a key: seven bits for the first, and five for each other. */
  private static final int LONGEST = 12;

  private static final int LETTER_BITS = 5;
  private static final int SLOT_BITS = 15;
  private static final int MAX_PROBES = 4;

  private final Draft draft;
  private final int[] cells;

  /** Open addressing, with 0 in a free slot. */
  private final long[] keys = new long[1 << SLOT_BITS];

  /** How often each word is in the sample, or once it has one, the complement of its rule. */
  private final int[] counts = new int[keys.length];

  /** The key of the word that was read last. */
  private long key;

  private int lettersInWords;
  private int written;

  private FrequentWords(Draft draft, int[] cells) {
    this.draft = draft;
    this.cells = cells;
  }

  /** Adds rules to the draft, and shortens the sequence, which must end in a separator. */
  static void shorten(IntList sequence, Draft draft) {
    int size = sequence.size();
    if (size < LONG) {
      return;
    }
    FrequentWords words = new FrequentWords(draft, sequence.array());
    for (int at = 0; at < size - STRIPE; ) {
      at = words.count(at, at + STRIPE) + (SAMPLED - 1) * STRIPE;
    }
    if (words.lettersInWords < size / SAMPLED / LEAST_SHARE) {
      return;
    }
    for (int at = 0; at < size; ) {
      at = words.replace(at, Math.min(size, at + STRIPE));
    }
    sequence.truncate(words.written);
  }

  /** Counts the words that start in a range, and returns where the last ends. */
  private int count(int from, int to) {
    int at = from;
    while (at < to) {
      int start = at;
      at = isLetter(cells[at]) ? readWord(at) : at + 1;
      int slot = slotFor(at - start);
      if (slot >= 0) {
        keys[slot] = key;
        counts[slot]++;
        lettersInWords += at - start;
      }
    }
    return at;
  }

  /** Moves a range down with its frequent words replaced, and returns where its last word ends. */
  private int replace(int from, int to) {
    int at = from;
    int end = written;
    while (at < to) {
      if (!isLetter(cells[at])) {
        cells[end++] = cells[at++];
        continue;
      }
      int start = at;
      at = readWord(at);
      int slot = slotFor(at - start);
      if (slot >= 0 && counts[slot] >= FREQUENT) {
        counts[slot] = ~spell(start, at);
      }
      if (slot >= 0 && counts[slot] < 0) {
        cells[end++] = ~counts[slot];
      } else {
        System.arraycopy(cells, start, cells, end, at - start);
        end += at - start;
      }
    }
    written = end;
    return at;
  }

  /** Sets the key of the word that starts at a letter, and returns its end. */
  private int readWord(int from) {
    long letters = cells[from];
    int end = from + 1;
    while (isSmallLetter(cells[end])) {
      letters = (letters << LETTER_BITS) | (cells[end++] - 'a');
    }
    key = letters;
    return end;
  }

  /**
   * Returns the key's slot or a free one, or -1 if there is none or the word is not to have one.
   */
  private int slotFor(int length) {
    if (length < 2 || length > LONGEST) {
      return -1;
    }
    int home = (int) ((key * 0x9E3779B97F4A7C15L) >>> -SLOT_BITS);
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      if (keys[home ^ probe] == key || keys[home ^ probe] == 0) {
        return home ^ probe;
      }
    }
    return -1;
  }

  private int spell(int from, int to) {
    int rule = cells[from];
    for (int at = from + 1; at < to; at++) {
      rule = draft.addPair(rule, cells[at]);
    }
    return rule;
  }

  private static boolean isLetter(int symbol) {
    return isSmallLetter(symbol | ('a' - 'A'));
  }

  private static boolean isSmallLetter(int symbol) {
    return ((symbol - 'a') | ('z' - symbol)) >= 0;
  }
}
