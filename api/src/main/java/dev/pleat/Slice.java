package dev.pleat;

import java.util.Objects;

/** A range of a text that has no better way to be sliced. */
final class Slice implements Text {
  private final Text whole;
  private final long start;
  private final long length;

  Slice(Text whole, long start, long length) {
    this.whole = whole;
    this.start = start;
    this.length = length;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    whole.read(start + Objects.checkFromIndexSize(offset, count, length), into, at, count);
  }

  @Override
  public byte byteAt(long offset) {
    return whole.byteAt(start + Objects.checkIndex(offset, length));
  }

  @Override
  public Text slice(long from, long to) {
    Objects.checkFromToIndex(from, to, length);
    return new Slice(whole, start + from, to - from);
  }

  @Override
  public String toString() {
    return "Text[" + length + " bytes at " + start + " of " + whole + "]";
  }
}
