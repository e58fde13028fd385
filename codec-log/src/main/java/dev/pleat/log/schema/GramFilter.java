package dev.pleat.log.schema;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.payload.PayloadWriter;
import dev.pleat.internal.scan.Words;

/**
 * A Bloom filter, with one hash, of the <i>grams</i> of a block's text. A string with a gram that
 * is not in it does not occur, so a search can pass over the block without unpacking anything. It
 * is immutable.
 *
 * <p>A gram starts at each byte. It is three bytes if those are letters or digits, which keeps
 * random ids from filling the filter, and otherwise four. Case is ignored.
 */
public final class GramFilter {
  /** The filter that rules out nothing. */
  public static final GramFilter NONE = new GramFilter(new byte[0], 0, 0);

  /** Bytes that an array must have after a text, since it is read by the word. */
  public static final int ROOM = 1;

  private static final int MAX_BYTES = 1 << 16;

  /** A fuller filter lets too much through to pay for its bytes. */
  private static final double FULLEST = 0.8;

  private static final int CASE_BITS = 0x20202020;

  /** For each byte, 1 if it is no letter or digit in either case, and is ASCII. */
  private static final byte[] PARTS = new byte[256];

  static {
    for (int value = 0; value < 0x80; value++) {
      PARTS[value] = (byte) (Character.isLetterOrDigit(value | 0x20) ? 0 : 1);
    }
  }

  private final byte[] bytes;
  private final int start;
  private final int size;

  private GramFilter(byte[] bytes, int start, int size) {
    this.bytes = bytes;
    this.start = start;
    this.size = size;
  }

  /** Returns a filter of about {@code size} bytes, or none if so small a one would be no use. */
  public static GramFilter of(byte[] text, int length, int size) {
    byte[] filter = new byte[Math.min(size, MAX_BYTES)];
    if (filter.length == 0) {
      return NONE;
    }
    byte[] marks = mark(text, length, Byte.SIZE * filter.length);
    int filled = 0;
    for (int bit = 0; bit < marks.length; bit++) {
      filter[bit >>> 3] |= (byte) (marks[bit] << (bit & 7));
      filled += marks[bit];
    }
    return filled > FULLEST * marks.length ? NONE : new GramFilter(filter, 0, filter.length);
  }

  /** It takes a byte for each bit, since a store that needs no load is much the quicker. */
  private static byte[] mark(byte[] text, int length, int bits) {
    byte[] marks = new byte[bits];
    int parts = length < 3 ? 0 : firstParts(text);
    for (int at = 0; at < length - 3; at++) {
      int word = Words.getInt(text, at);
      parts = nextParts(parts, word);
      marks[bitOf(word, parts, bits)] = 1;
    }
    if (length >= 3) {
      int word = Words.getInt(text, length - 3);
      marks[bitOf(word, nextParts(parts, word), bits)] = 1;
    }
    return marks;
  }

  public static GramFilter read(PayloadReader in) throws CorruptDataException {
    int size = in.getCount(Math.min(MAX_BYTES, in.remaining()));
    return new GramFilter(in.array(), in.skip(size), size);
  }

  public void writeTo(PayloadWriter out) {
    out.putVarint(size);
    out.putBytes(bytes, start, size);
  }

  /** Tells whether the block may hold a string, in any case. */
  public boolean mayHold(Text string) {
    int length = (int) Math.min(string.length(), MAX_BYTES);
    byte[] copy = new byte[length + ROOM];
    string.read(0, copy, 0, length);
    return mayHold(copy, length);
  }

  /** The same for the start of an array, which has {@link #ROOM} after it. */
  public boolean mayHold(byte[] string, int length) {
    if (size == 0 || length < 3) {
      return true;
    }
    int all = 1;
    int parts = firstParts(string);
    for (int at = 0; at < length - 3; at++) {
      int word = Words.getInt(string, at);
      parts = nextParts(parts, word);
      all &= get(bitOf(word, parts, Byte.SIZE * size));
    }
    int word = Words.getInt(string, length - 3);
    return all != 0
        && (nextParts(parts, word) != 0 || (get(bitOf(word, 0, Byte.SIZE * size)) & 1) != 0);
  }

  /** Returns a bit of the filter as the lowest, with others above it. */
  private int get(int bit) {
    return bytes[start + (bit >>> 3)] >> (bit & 7);
  }

  private static int firstParts(byte[] text) {
    return PARTS[text[0] & 0xFF] << 1 | PARTS[text[1] & 0xFF];
  }

  /** Returns a bit for each of a word's first three bytes that is no letter or digit. */
  private static int nextParts(int before, int word) {
    return (before << 1 | PARTS[word >>> 16 & 0xFF]) & 7;
  }

  private static int bitOf(int word, int parts, int bits) {
    int gram = (word | CASE_BITS) & (-parts >> 31 | 0xFFFFFF);
    return (int) (Integer.toUnsignedLong(gram * 0x9E3779B1) * bits >>> Integer.SIZE);
  }
}
