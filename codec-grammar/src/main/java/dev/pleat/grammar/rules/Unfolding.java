package dev.pleat.grammar.rules;

/**
 * Goes through a long range of a grammar's text a part at a time. The parts go round a ring, so
 * that a rule which occurred in the last few megabytes is copied and not expanded.
 */
final class Unfolding {
  static final int PART = 256 << 10;
  private static final int RING = 16 * PART;

  private final Expander expander;
  private final long end;
  private long next;

  /** The current part is {@code ring[from, to)}. */
  final byte[] ring;

  int from;
  int to;

  Unfolding(Grammar grammar, long start, long end) {
    this.ring = new byte[(int) Math.min(RING, end - start)];
    this.expander = new Expander(grammar, ring, end - start);
    this.next = start;
    this.end = end;
  }

  /** Shows the next part, or returns false at the end. */
  boolean advance() {
    int count = (int) Math.min(PART, end - next);
    from = to == ring.length ? 0 : to;
    to = from + count;
    expander.write(next, from, count);
    next += count;
    return count > 0;
  }
}
