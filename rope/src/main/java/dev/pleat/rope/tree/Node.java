package dev.pleat.rope.tree;

import dev.pleat.Text;

/** A part of a tree. It is immutable, but works out each of its sums only when first asked. */
public abstract sealed class Node implements Text permits Branch, Leaf, Region {
  final long length;

  /** Each is one more than the sum, or 0 until that is known. */
  private volatile long codePoints;

  private volatile long utf16;
  private volatile long lineFeeds;

  Node(long length) {
    this.length = length;
  }

  @Override
  public final long length() {
    return length;
  }

  /** Returns the sum over the bytes before an offset. */
  public abstract long before(Measure measure, long offset);

  /**
   * Returns the least offset before which the sum is at least {@code count}. If there is none, it
   * returns the complement of the whole sum.
   */
  public abstract long offsetAfter(Measure measure, long count);

  int height() {
    return 0;
  }

  long count(Measure measure) {
    return before(measure, length);
  }

  final long sum(Measure measure) {
    long sum = known(measure);
    return sum >= 0 ? sum : remember(measure, count(measure));
  }

  /** Returns the sum, or -1 if it is still to be worked out. */
  final long known(Measure measure) {
    return (measure == Measure.CODE_POINTS
            ? codePoints
            : measure == Measure.UTF16 ? utf16 : lineFeeds)
        - 1;
  }

  final long remember(Measure measure, long sum) {
    switch (measure) {
      case CODE_POINTS -> codePoints = sum + 1;
      case UTF16 -> utf16 = sum + 1;
      case LINE_FEEDS -> lineFeeds = sum + 1;
    }
    return sum;
  }
}
