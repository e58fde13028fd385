package dev.pleat.grammar.rules;

import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/**
 * Writes ranges of a grammar's text to one array, and copies a rule that it has written there
 * before. It is for one thread.
 *
 * <p>Short rules are written as whole words, so bytes just ahead of the writing are spoilt, but
 * never any past the end of the range.
 */
final class Expander {
  /** A shorter rule is expanded as fast as it is looked up. */
  private static final int WORTH_COPYING = 24;

  private static final long[] NO_TABLE = {};

  private final Grammar grammar;
  private final byte[] out;

  /** Pairs of a rule and the time at which it was last written, in the slot of its low bits. */
  private final long[] written;

  /** The time of {@code out[0]}. Time goes up by the array's length each time it is reused. */
  private long origin;

  private int end;

  /** Takes about how many bytes will be written in all, or 0 to remember nothing. */
  Expander(Grammar grammar, byte[] out, long total) {
    this.grammar = grammar;
    this.out = out;
    this.written =
        total == 0
            ? NO_TABLE
            : new long
                [4 * Integer.highestOneBit((int) Math.min(grammar.root + 1, total / 128 + 1))];
  }

  /**
   * Writes {@code count} bytes from {@code offset} to {@code out[at]}. A later call goes on where
   * this one ended, or starts again at 0, and finds the rest of the array as it was left.
   */
  void write(long offset, int at, int count) {
    origin += at < end ? out.length : 0;
    end = at + count;
    if (count > 0) {
      part(grammar.root, offset, at, count);
    }
  }

  /** Descends in a loop while one item holds the whole range, which is most of a short read. */
  private void part(int top, long offset, int at, int count) {
    long[] lengths = grammar.lengths;
    int[] items = grammar.items;
    int symbol = top;
    long from = offset;
    while (lengths[symbol] > Long.BYTES && lengths[symbol] != count) {
      int next = grammar.starts[symbol];
      boolean run = grammar.starts[symbol + 1] == next + 1;
      symbol = items[next];
      if (run) {
        from %= lengths[symbol];
      }
      for (; from >= lengths[symbol]; symbol = items[++next]) {
        from -= lengths[symbol];
      }
      if (lengths[symbol] - from < count) {
        int head = (int) (lengths[symbol] - from);
        part(symbol, from, at, head);
        if (run) {
          repeat(symbol, at + head, at + count);
        } else {
          row(next + 1, at + head, at + count);
        }
        return;
      }
    }
    if (lengths[symbol] <= Long.BYTES) {
      put(grammar.words[symbol] >>> (8 * from), at, count);
    } else {
      whole(symbol, at, count);
    }
  }

  /** Fills {@code out[from, to)} with the items from {@code first} on. */
  private void row(int first, int from, int to) {
    for (int next = first, at = from; at < to; next++) {
      int symbol = grammar.items[next];
      long length = grammar.lengths[symbol];
      if (length > to - at) {
        part(symbol, 0, at, to - at);
        return;
      }
      if (length <= Long.BYTES) {
        put(grammar.words[symbol], at, (int) length);
      } else {
        whole(symbol, at, (int) length);
      }
      at += (int) length;
    }
  }

  private void whole(int rule, int at, int length) {
    if (length >= WORTH_COPYING && written.length > 0 && copy(rule, at, length)) {
      return;
    }
    int first = grammar.starts[rule];
    if (grammar.starts[rule + 1] == first + 1) {
      repeat(grammar.items[first], at, at + length);
    } else {
      row(first, at, at + length);
    }
  }

  /** Copies the rule if the array still holds it, and notes that it will be at {@code at}. */
  private boolean copy(int rule, int at, int length) {
    int slot = (2 * rule) & (written.length - 1);
    long source = written[slot + 1] - origin;
    boolean held = written[slot] == rule && source >= end - out.length;
    written[slot] = rule;
    written[slot + 1] = origin + at;
    if (held) {
      System.arraycopy(out, (int) (source < 0 ? source + out.length : source), out, at, length);
    }
    return held;
  }

  /** Fills {@code out[from, to)} with one symbol, by doubling. */
  private void repeat(int symbol, int from, int to) {
    if (symbol < Grammar.BYTES) {
      Arrays.fill(out, from, to, (byte) symbol);
      return;
    }
    int done = (int) Math.min(grammar.lengths[symbol], to - from);
    part(symbol, 0, from, done);
    while (done < to - from) {
      int count = Math.min(done, to - from - done);
      System.arraycopy(out, from, out, from + done, count);
      done += count;
    }
  }

  private void put(long word, int at, int count) {
    if (at <= end - Long.BYTES) {
      Words.putLong(out, at, word);
    } else {
      for (int i = 0; i < count; i++) {
        out[at + i] = (byte) (word >>> (8 * i));
      }
    }
  }
}
