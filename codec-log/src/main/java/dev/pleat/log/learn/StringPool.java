package dev.pleat.log.learn;

import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/**
 * Distinct byte strings that are built a part at a time, and numbered in the order of their making.
 */
final class StringPool {
  /** A short part is copied as two words, and a string is hashed by the word. */
  private static final int ROOM = 2 * Long.BYTES;

  private final RangeTable table = new RangeTable();
  private byte[] bytes = new byte[1 << 12];
  private int start;
  private int end;

  void append(byte[] source, int from, int to) {
    int count = to - from;
    makeRoom(count);
    if (count <= ROOM && from <= source.length - ROOM) {
      Words.putLong(bytes, end, Words.getLong(source, from));
      Words.putLong(bytes, end + Long.BYTES, Words.getLong(source, from + Long.BYTES));
    } else {
      System.arraycopy(source, from, bytes, end, count);
    }
    end += count;
  }

  void append(int value) {
    makeRoom(1);
    bytes[end++] = (byte) value;
  }

  /** Appends a text, and after it the marker of a variable. */
  void appendMarked(byte[] source, int from, int to, int shape) {
    append(source, from, to);
    bytes[end] = Syntax.MARKER;
    bytes[end + 1] = (byte) shape;
    end += Syntax.MARKER_LENGTH;
  }

  private void makeRoom(int count) {
    if (bytes.length - end < count + Syntax.MARKER_LENGTH + ROOM) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, end + count + 2 * ROOM));
    }
  }

  /** Ends the string that is being built, and returns its number. */
  int finish() {
    int known = table.size();
    int number = table.add(bytes, start, end);
    end = number < known ? start : end;
    start = end;
    return number;
  }

  /** Returns the array that holds the strings. It is valid until the next one is begun. */
  byte[] array() {
    return bytes;
  }

  int size() {
    return table.size();
  }

  int totalLength() {
    return end;
  }

  int from(int number) {
    return table.from(number);
  }

  int to(int number) {
    return table.to(number);
  }
}
