package dev.pleat;

/** A text that can be changed. Offsets count bytes. An instance is for one thread. */
public interface EditableText {
  /** Returns the number of bytes. */
  long length();

  /**
   * Replaces the bytes from {@code from} up to {@code to}. An edit that is refused changes nothing.
   *
   * @throws IndexOutOfBoundsException if the range is not in the text
   * @throws IllegalArgumentException if either end is inside a valid UTF-8 sequence, or the text
   *     would be longer than 2^63 - 1 bytes
   */
  void replace(long from, long to, Text text);

  /**
   * Returns the offset that follows the first {@code index} code points.
   *
   * @throws IndexOutOfBoundsException if the index is negative, or the text has fewer
   */
  long offsetOfCodePoint(long index);

  /** Returns the text as it is now. Later edits do not change it, and any thread may read it. */
  Text snapshot();
}
