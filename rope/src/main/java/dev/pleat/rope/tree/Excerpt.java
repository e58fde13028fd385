package dev.pleat.rope.tree;

import dev.pleat.Text;

/**
 * A leaf that is a range of any text. All excerpts of one text share what has been counted in it.
 */
final class Excerpt extends Leaf {
  final Region source;
  final long start;

  Excerpt(Region source, long start, long length) {
    super(length);
    this.source = source;
    this.start = start;
  }

  @Override
  Text text() {
    return source.text.slice(start, start + length);
  }

  @Override
  Leaf part(long from, long to) {
    return new Excerpt(source, start + from, to - from);
  }

  @Override
  public long before(Measure measure, long offset) {
    return offset == 0 ? 0 : source.before(measure, start + offset) - source.before(measure, start);
  }

  @Override
  public long offsetAfter(Measure measure, long count) {
    if (count == 0 || count > length) {
      return count == 0 ? 0 : ~sum(measure);
    }
    long offset = source.offsetAfter(measure, source.before(measure, start) + count);
    return offset < 0 || offset > start + length ? ~sum(measure) : offset - start;
  }
}
