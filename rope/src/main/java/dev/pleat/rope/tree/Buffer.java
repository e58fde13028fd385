package dev.pleat.rope.tree;

import dev.pleat.Text;
import java.util.Arrays;

/** A leaf that is a small array of its own. */
final class Buffer extends Leaf {
  static final Buffer EMPTY = new Buffer(new byte[0]);

  final byte[] bytes;

  Buffer(byte[] bytes) {
    super(bytes.length);
    this.bytes = bytes;
  }

  @Override
  Text text() {
    return Text.wrap(bytes);
  }

  @Override
  Leaf part(long from, long to) {
    return new Buffer(Arrays.copyOfRange(bytes, (int) from, (int) to));
  }

  @Override
  public long before(Measure measure, long offset) {
    return known(measure) == length ? offset : measure.in(bytes, (int) offset);
  }

  @Override
  public long offsetAfter(Measure measure, long count) {
    long sum = sum(measure);
    if (sum < count) {
      return ~sum;
    }
    // As many UTF-16 units or code points as bytes mean that each is one byte.
    return sum == length ? count : measure.offsetAfter(bytes, bytes.length, count);
  }
}
