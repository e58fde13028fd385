package dev.pleat.lz;

import dev.pleat.CorruptDataException;
import dev.pleat.huffman.entropy.SectionDecoder;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.scan.Words;

/**
 * Rebuilds a segment from what {@link SequenceEncoder} wrote. It is for one thread.
 *
 * <p>The loops check nothing themselves. A wrong distance or length either leaves the arrays, which
 * the JVM catches, or leaves a stream unfinished, which is checked at the end. Copies move whole
 * words and spill past their end, into bytes that are written again later.
 */
final class SequenceDecoder {
  /** Up to this length, a copy is two words. */
  private static final int SHORT_COPY = 2 * Long.BYTES;

  /** Other copies move at least this much, so that the JVM's copy routine mostly takes one path. */
  private static final int LONG_COPY = Layout.SLACK;

  /**
   * Where copies are this long on average, telling the short ones apart costs more than it saves.
   */
  private static final int MOSTLY_LONG = 24;

  private final SectionDecoder sections = new SectionDecoder();
  private byte[] literals = {};
  private byte[] tokens = {};
  private byte[] lengths = {};
  private byte[] extras = {};
  private int[] distances = {};
  private int literalsUsed;
  private int extrasUsed;

  /** Writes {@code text[from, to)}. The array must have {@link Layout#SLACK} after the block. */
  void decode(PayloadReader in, byte[] text, int from, int to) throws CorruptDataException {
    int size = to - from;
    if (literals.length < size + Layout.SLACK) {
      literals = new byte[size + Layout.SLACK];
      tokens = new byte[size / Layout.MIN_MATCH];
      lengths = new byte[tokens.length];
      extras = new byte[tokens.length];
      distances = new int[tokens.length];
    }
    int literalCount = sections.decode(in, literals, 0, size);
    int count = sections.decode(in, tokens, 0, size / Layout.MIN_MATCH);
    in.check(sections.decode(in, lengths, 0, count) == count, "has too few lengths");
    int extraCount = sections.decode(in, extras, 0, size / Layout.MIN_MATCH);
    int bitBytes = in.getCount(Integer.BYTES * count);
    int bitsStart = in.skip(bitBytes);
    try {
      int bitsUsed = readDistances(in.array(), bitsStart, count);
      int end =
          replay(text, from, count, size - literalCount > MOSTLY_LONG * count ? 0 : SHORT_COPY);
      in.check(
          (bitsUsed + 7) >>> 3 == bitBytes
              && extrasUsed == extraCount
              && to - end == literalCount - literalsUsed,
          "has streams that disagree");
      System.arraycopy(literals, literalsUsed, text, end, to - end);
    } catch (IndexOutOfBoundsException outside) {
      throw in.damage("has a copy outside its text");
    }
  }

  /** A pass of its own, so that neither loop runs out of registers. Returns the bits read. */
  private int readDistances(byte[] bits, int base, int count) {
    byte[] kinds = tokens;
    int[] out = distances;
    int first = 1;
    int second = 1;
    int third = 1;
    int bit = 0;
    for (int i = 0; i < count; i++) {
      int width = ((kinds[i] & 0xFF) >>> Layout.LITERAL_BITS) - Layout.RECENT;
      if (width >= 0) {
        int word = (int) (Words.getLong(bits, base + (bit >>> 3)) >>> (bit & 7));
        bit += width;
        third = second;
        second = first;
        first = (1 << width) | (word & ((1 << width) - 1));
      } else if (width != -Layout.RECENT) {
        int chosen = width == -1 ? third : second;
        third = width == -1 ? second : third;
        second = first;
        first = chosen;
      }
      out[i] = first;
    }
    return bit;
  }

  private int replay(byte[] text, int from, int count, int shortCopy) {
    byte[] source = literals;
    int literal = 0;
    int at = from;
    extrasUsed = 0;
    for (int i = 0; i < count; i++) {
      int run = tokens[i] & Layout.LITERAL_ESCAPE;
      Words.putLong(text, at, Words.getLong(source, literal));
      if (run == Layout.LITERAL_ESCAPE) {
        run += nextExtra();
        System.arraycopy(source, literal, text, at, run);
      }
      literal += run;
      at += run;
      int distance = distances[i];
      int length = (lengths[i] & 0xFF) + Layout.MIN_MATCH;
      if (length == Layout.LENGTH_ESCAPE + Layout.MIN_MATCH) {
        length += nextExtra();
      }
      if (distance < length) {
        repeat(text, at, length, distance);
      } else if (length <= shortCopy) {
        long low = Words.getLong(text, at - distance);
        Words.putLong(text, at + 8, Words.getLong(text, at + 8 - distance));
        Words.putLong(text, at, low);
      } else {
        System.arraycopy(text, at - distance, text, at, Math.max(length, LONG_COPY));
      }
      at += length;
    }
    literalsUsed = literal;
    return at;
  }

  /** Each step copies all that is there so far, which is a whole number of periods. */
  private static void repeat(byte[] text, int at, int length, int period) {
    for (int done = 0; done < length; done += done + period) {
      System.arraycopy(text, at - period, text, at + done, Math.min(length - done, done + period));
    }
  }

  /** Reads a number of at most three bytes, which is more than a segment needs. */
  private int nextExtra() {
    int value = extras[extrasUsed++];
    if (value < 0) {
      value = (value & 0x7F) | (extras[extrasUsed++] << 7);
      if (value < 0) {
        value = (value & 0x3FFF) | ((extras[extrasUsed++] & 0xFF) << 14);
      }
    }
    return value;
  }
}
