package dev.pleat.huffman.entropy;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.PayloadReader;
import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/** Reads a {@link Section}. It is for one thread. */
public final class SectionDecoder {
  private static final int TABLE_SIZE = 1 << Section.MAX_CODE_LENGTH;

  /** For each value of the next 11 bits, the symbol above its code's length, in the low byte. */
  private final char[] table = new char[TABLE_SIZE];

  /** Where each stream has got to, in bits from the start of the first. */
  private final int[] positions = new int[Section.STREAMS];

  private final int[] ends = new int[Section.STREAMS];

  /**
   * Decodes a section of at most {@code limit} bytes to {@code into[at]}, and returns its count.
   */
  public int decode(PayloadReader in, byte[] into, int at, int limit) throws CorruptDataException {
    long header = in.getVarint(((long) limit << Section.MODE_BITS) | 3);
    int count = (int) (header >>> Section.MODE_BITS);
    switch ((int) header & 3) {
      case Section.RAW -> System.arraycopy(in.array(), in.skip(count), into, at, count);
      case Section.REPEATED -> Arrays.fill(into, at, at + count, (byte) in.getByte());
      case Section.CODED -> decodeStreams(in, into, at, count);
      default -> throw in.damage("has a section of an unknown kind");
    }
    return count;
  }

  private void decodeStreams(PayloadReader in, byte[] into, int at, int count)
      throws CorruptDataException {
    BitReader bits = new BitReader(in);
    fillTable(LengthTable.read(in, bits, Section.SYMBOLS, Section.MAX_CODE_LENGTH));
    bits.finish();
    int base = in.position();
    for (int stream = 0; stream < Section.STREAMS; stream++) {
      positions[stream] = 8 * (in.skip(in.getCount(2 * count)) - base);
      ends[stream] = in.position() - base;
    }
    int whole = count - count % Section.ROUND;
    try {
      unpackRounds(in.array(), base, into, at, at + whole);
      for (int i = whole; i < count; i++) {
        int entry = table[(int) peek(in.array(), base, positions[0]) & (TABLE_SIZE - 1)];
        into[at + i] = (byte) (entry >>> 8);
        positions[0] += entry & 0xFF;
      }
    } catch (IndexOutOfBoundsException ranOffTheEnd) {
      throw in.damage("ends too soon");
    }
    for (int stream = 0; stream < Section.STREAMS; stream++) {
      in.check((positions[stream] + 7) >>> 3 == ends[stream], "has a stream of the wrong length");
    }
  }

  /** Places the codes from shortest to longest, and doubles the table between lengths. */
  private void fillTable(byte[] lengths) {
    long[] codes = CodeLengths.canonicalCodes(lengths);
    int[] firstOfLength = new int[Section.MAX_CODE_LENGTH + 1];
    int[] nextOfLength = new int[Section.SYMBOLS];
    Arrays.fill(firstOfLength, -1);
    for (int symbol = 0; symbol < Section.SYMBOLS; symbol++) {
      nextOfLength[symbol] = firstOfLength[lengths[symbol]];
      firstOfLength[lengths[symbol]] = symbol;
    }
    for (int length = 1; length <= Section.MAX_CODE_LENGTH; length++) {
      System.arraycopy(table, 0, table, 1 << (length - 1), 1 << (length - 1));
      for (int symbol = firstOfLength[length]; symbol >= 0; symbol = nextOfLength[symbol]) {
        table[CodeLengths.reversed(codes[symbol], length)] = (char) ((symbol << 8) | length);
      }
    }
  }

  /**
   * The four streams take turns, so that their lookups overlap. A bit set at the top of each word
   * moves down with it, and so tells at the end how many bits were used.
   */
  private void unpackRounds(byte[] bytes, int base, byte[] into, int from, int to) {
    char[] lookup = table;
    int[] bits = positions;
    for (int at = from; at < to; at += Section.ROUND) {
      long a = peek(bytes, base, bits[0]) | Long.MIN_VALUE;
      long b = peek(bytes, base, bits[1]) | Long.MIN_VALUE;
      long c = peek(bytes, base, bits[2]) | Long.MIN_VALUE;
      long d = peek(bytes, base, bits[3]) | Long.MIN_VALUE;
      for (int i = 0; i < Section.ROUND; i += Section.STREAMS) {
        a = unpack(a, lookup, into, at + i);
        b = unpack(b, lookup, into, at + i + 1);
        c = unpack(c, lookup, into, at + i + 2);
        d = unpack(d, lookup, into, at + i + 3);
      }
      bits[0] += Long.numberOfLeadingZeros(a);
      bits[1] += Long.numberOfLeadingZeros(b);
      bits[2] += Long.numberOfLeadingZeros(c);
      bits[3] += Long.numberOfLeadingZeros(d);
    }
  }

  private static long peek(byte[] bytes, int base, int bit) {
    return Words.getLong(bytes, base + (bit >>> 3)) >>> (bit & 7);
  }

  /**
   * Decodes one symbol and returns the bits after it. A mask made from the table's own length
   * spares the JVM a bounds check, and a shift by an entry sees only its length.
   */
  private static long unpack(long word, char[] table, byte[] into, int at) {
    int entry = table[(int) word & (table.length - 1)];
    into[at] = (byte) (entry >>> 8);
    return word >>> entry;
  }
}
