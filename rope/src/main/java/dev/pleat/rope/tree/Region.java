package dev.pleat.rope.tree;

import dev.pleat.Text;
import org.jspecify.annotations.Nullable;

/**
 * The sums of a text that a rope was given. A region is halved when a question first reaches into
 * it, and a half is counted as a whole by the text itself, so a grammar or a run is never expanded.
 */
final class Region extends Node {
  private record Halves(Region left, Region right) {}

  final Text text;

  /** A region up to this size is read and not halved. */
  private final int small;

  private volatile @Nullable Halves halves;

  Region(Text text, int small) {
    super(text.length());
    this.text = text;
    this.small = small;
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    text.read(offset, into, at, count);
  }

  @Override
  long count(Measure measure) {
    return measure.in(text);
  }

  @Override
  public long before(Measure measure, long offset) {
    if (offset == 0 || offset == length) {
      return offset == 0 ? 0 : sum(measure);
    }
    if (length <= small) {
      return known(measure) == length
          ? offset
          : measure.in(text.slice(0, offset).toByteArray(), (int) offset);
    }
    Region left = halves().left;
    return offset <= left.length
        ? left.before(measure, offset)
        : left.sum(measure) + right(measure).before(measure, offset - left.length);
  }

  /** Only right halves are counted before they are entered, so the cost follows the answer. */
  @Override
  public long offsetAfter(Measure measure, long count) {
    long sum = known(measure);
    if (sum >= 0 && sum < count) {
      return ~sum;
    }
    if (length <= small) {
      return sum(measure) == length && count <= length
          ? count
          : measure.offsetAfter(text.toByteArray(), (int) length, count);
    }
    Region left = halves().left;
    long inLeft = left.offsetAfter(measure, count);
    if (inLeft >= 0) {
      return inLeft;
    }
    Region right = right(measure);
    sum = remember(measure, ~inLeft + right.sum(measure));
    return sum < count ? ~sum : left.length + right.offsetAfter(measure, count - ~inLeft);
  }

  /** Returns the right half, whose sum costs nothing once the whole's and the left's are known. */
  private Region right(Measure measure) {
    Halves both = halves();
    if (both.right.known(measure) < 0 && known(measure) >= 0) {
      both.right.remember(measure, known(measure) - both.left.sum(measure));
    }
    return both.right;
  }

  private Halves halves() {
    Halves both = halves;
    if (both == null) {
      long middle = Boundaries.floor(text, length / 2);
      both =
          new Halves(
              new Region(text.slice(0, middle), small),
              new Region(text.slice(middle, length), small));
      halves = both;
    }
    return both;
  }
}
