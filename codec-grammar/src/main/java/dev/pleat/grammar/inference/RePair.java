package dev.pleat.grammar.inference;

import dev.pleat.grammar.rules.Grammar;
import dev.pleat.internal.failure.Interrupts;
import dev.pleat.internal.payload.IntList;
import java.util.HashMap;
import java.util.Map;

/**
 * Re-Pair (Larsson and Moffat, 2000), in batches.
 *
 * <p>Re-Pair replaces the most frequent pair of neighbouring symbols by a new rule, and repeats
 * until no pair occurs twice. The textbook takes one pair at a time, and links each pair's
 * occurrences to find them, which takes several words for each symbol and a cache miss for each
 * replacement. Here a round replaces a batch of frequent pairs, chosen by {@link PairSelector}, in
 * one pass from left to right. A run of one symbol becomes one run-length rule, and not a tower of
 * pairs.
 *
 * <p>A cell of the sequence holds the number of the pair that starts there, or the complement of
 * its symbol once that pair is known to be unique. So a pass takes one array lookup for most cells,
 * only new pairs are hashed, and the sequence needs four bytes for each symbol.
 */
final class RePair {
  /** Ends a part of the sequence. It pairs with nothing. */
  static final int SEPARATOR = Integer.MAX_VALUE;

  /** A round adds one level of rules at most, so this bounds the depth of a draft. */
  private static final int MAX_ROUNDS = 400;

  private static final int BYTE_PAIRS = Grammar.BYTES * Grammar.BYTES;

  private final Draft draft;
  private final PairTable pairs = new PairTable();
  private final Map<Long, Integer> runs = new HashMap<>();
  private final int[] cells;
  private int size;

  /** During a pass, the cells before this one are the new sequence. */
  private int written;

  private RePair(Draft draft, IntList sequence) {
    this.draft = draft;
    this.cells = sequence.array();
    this.size = sequence.size();
  }

  /** Adds rules to the draft, and shortens the sequence, which must end in a separator. */
  static void shorten(IntList sequence, Draft draft) {
    RePair rePair = new RePair(draft, sequence);
    rePair.run();
    sequence.truncate(rePair.size);
  }

  private void run() {
    countPairs();
    PairSelector choice = new PairSelector();
    int rounds = pairs.looksRandom(size) ? 0 : MAX_ROUNDS;
    for (int round = 0; round < rounds; round++) {
      if (size >= Interrupts.SHORT) {
        Interrupts.check();
      }
      IntList chosen = choice.choose(pairs, draft.symbolCount());
      if (chosen.size() == 0) {
        break;
      }
      replace(chosen);
    }
    for (int at = 0; at < size; at++) {
      cells[at] = symbolOf(cells[at]);
    }
  }

  /** Most pairs of a long sequence are at first of two bytes, which need no hashing. */
  private void countPairs() {
    int[] ofBytes = new int[size > BYTE_PAIRS ? BYTE_PAIRS : 0];
    for (int at = 0; at < size - 1; at++) {
      int left = cells[at];
      int right = cells[at + 1];
      int both = (left << Byte.SIZE) | right;
      if ((left | right) >= Grammar.BYTES || ofBytes.length == 0) {
        cells[at] = cellFor(left, right);
      } else if (ofBytes[both] == PairTable.NONE) {
        ofBytes[both] = pairs.add(left, right);
        cells[at] = ofBytes[both];
      } else {
        int pair = ofBytes[both];
        pairs.counts[pair]++;
        cells[at] = pair;
      }
    }
    cells[size - 1] = ~SEPARATOR;
  }

  private void replace(IntList chosen) {
    for (int i = 0; i < chosen.size(); i++) {
      int pair = chosen.get(i);
      int left = pairs.left(pair);
      int right = pairs.right(pair);
      // The rule for a run depends on its length, so the byte symbol 0 stands in for it.
      pairs.counts[pair] = ~(left == right ? 0 : draft.addPair(left, right));
    }
    pairs.startRound();
    runs.clear();
    written = 0;
    for (int at = keepUnchanged(0); at < size; at = keepUnchanged(at)) {
      at = change(at);
    }
    size = written;
    for (int i = 0; i < chosen.size(); i++) {
      pairs.release(chosen.get(i));
    }
  }

  /** Moves cells down until one is to be replaced or has become unique, and returns its index. */
  private int keepUnchanged(int from) {
    int[] counts = pairs.counts;
    int[] sequence = cells;
    int gap = from - written;
    int at = from;
    for (; at < size; at++) {
      int cell = sequence[at];
      if (counts[cell & ~(cell >> 31)] < 2) {
        break;
      }
      sequence[at - gap] = cell;
    }
    written = at - gap;
    return at;
  }

  /**
   * Deals with the cell at {@code from} and the replacements that follow, and returns their end.
   */
  private int change(int from) {
    if (pairs.counts[cells[from]] == 1) {
      cells[written++] = ~destroy(cells[from]);
      return from + 1;
    }
    if (written > 0) {
      written--;
    }
    int previous = from == 0 ? -1 : destroy(cells[written]);
    int at = from;
    do {
      int pair = cells[at];
      int rule = ~pairs.counts[pair];
      int start = at;
      while (cells[at] == pair) {
        at++;
      }
      destroy(cells[at++]);
      rule = rule != 0 ? rule : runOf(pairs.left(pair), at - start);
      if (previous >= 0) {
        cells[written++] = cellFor(previous, rule);
      }
      previous = rule;
    } while (cells[at] >= 0 && pairs.counts[cells[at]] < 0);
    cells[written++] = cellFor(previous, symbolOf(cells[at]));
    return at;
  }

  private int runOf(int symbol, int count) {
    // The multiplier is odd, so keys stay distinct, and it spreads their hash codes.
    Long key = (((long) symbol << 32) | count) * 0x9E3779B97F4A7C15L;
    Integer rule = runs.get(key);
    if (rule == null) {
      rule = count == 2 ? draft.addPair(symbol, symbol) : draft.addRun(symbol, count);
      runs.put(key, rule);
    }
    return rule;
  }

  /** Takes a cell's pair out of the counts, and returns its symbol. */
  private int destroy(int cell) {
    if (cell >= 0) {
      pairs.remove(cell);
    }
    return symbolOf(cell);
  }

  private int cellFor(int symbol, int next) {
    return symbol == SEPARATOR || next == SEPARATOR ? ~symbol : pairs.add(symbol, next);
  }

  private int symbolOf(int cell) {
    return cell < 0 ? ~cell : pairs.left(cell);
  }
}
