package dev.pleat.grammar.rules;

/** The number of LFs in each rule, with which a line is found in one descent. */
final class LineCounts {
  private final Grammar grammar;
  private final long[] feeds;

  LineCounts(Grammar grammar) {
    this.grammar = grammar;
    feeds = new long[Math.max(Grammar.BYTES, grammar.root + 1)];
    feeds['\n'] = 1;
    for (int rule = Grammar.BYTES; rule <= grammar.root; rule++) {
      feeds[rule] = sum(rule);
    }
  }

  long total() {
    return feeds[grammar.root];
  }

  /** Returns the number of LFs before {@code offset}, which may be the length. */
  long before(long offset) {
    return offset == grammar.length(grammar.root)
        ? total()
        : convert(offset, grammar.lengths, feeds);
  }

  /** Returns the offset of the LF that has {@code index} others before it. */
  long offsetOf(long index) {
    return convert(index, feeds, grammar.lengths);
  }

  private long sum(int rule) {
    long sum = 0;
    for (int i = grammar.starts[rule]; i < grammar.starts[rule + 1]; i++) {
      sum += feeds[grammar.items[i]];
    }
    return sum * grammar.repeats(rule);
  }

  /** Finds the byte at {@code index} by one measure, and returns where it is by the other. */
  private long convert(long index, long[] given, long[] wanted) {
    long left = index;
    long passed = 0;
    for (int symbol = grammar.root; symbol >= Grammar.BYTES; ) {
      boolean run = grammar.width(symbol) == 1;
      int next = grammar.starts[symbol];
      symbol = grammar.items[next];
      if (run) {
        passed += left / given[symbol] * wanted[symbol];
        left %= given[symbol];
      }
      for (; left >= given[symbol]; symbol = grammar.items[++next]) {
        left -= given[symbol];
        passed += wanted[symbol];
      }
    }
    return passed;
  }
}
