package dev.pleat.rle.runs;

import dev.pleat.internal.scan.Words;

/**
 * The spelling of the runs that make up most of a text, which are read in a loop of their own: an
 * ASCII symbol that stands for itself, or one with a count from 1 to 8. Anything else ends the
 * loop.
 */
public final class ShortRuns {
  private static final int BARE = 1;

  /** The bytes of one run. A third, between the count and the symbol, is a {@code #}. */
  private final int length;

  private final int countShift;
  private final int symbolShift;
  private final int firstSpecial;
  private final int lastSpecial;

  private ShortRuns(
      int length, int countIndex, int symbolIndex, int firstSpecial, int lastSpecial) {
    this.length = length;
    this.countShift = 8 * countIndex;
    this.symbolShift = 8 * symbolIndex;
    this.firstSpecial = firstSpecial;
    this.lastSpecial = lastSpecial;
  }

  /** Symbols outside this range stand for themselves. */
  public static ShortRuns bare(int firstSpecial, int lastSpecial) {
    return new ShortRuns(BARE, 0, 0, firstSpecial, lastSpecial);
  }

  /** A run has this many bytes, with its count and its symbol at these indexes. */
  public static ShortRuns counted(int length, int countIndex, int symbolIndex) {
    return length == 2
        ? new ShortRuns(length, countIndex, symbolIndex, '0', '9')
        : new ShortRuns(length, countIndex, symbolIndex, 0x80, 0x80);
  }

  /**
   * Returns the index reached in the source, above that in the target, which needs a word to spare.
   */
  long expand(byte[] source, int from, int to, byte[] target, int at, int full) {
    int read = from;
    int written = at;
    if (length == BARE) {
      int end = from + Math.min(to - from, full - at);
      while (read < end && isPlain(source[read] & 0xFF)) {
        target[written++] = source[read++];
      }
      return ((long) read << 32) | written;
    }
    for (; read <= to - Integer.BYTES && written < full; read += length) {
      int run = Words.getInt(source, read);
      int count = ((run >>> countShift) & 0xFF) - '0';
      int symbol = (run >>> symbolShift) & 0xFF;
      boolean whole =
          length == 3 ? (byte) (run >>> 8) == '#' : symbolShift > 0 || isPlain((run >>> 16) & 0xFF);
      if (count < 1 || count > Long.BYTES || !isPlain(symbol) || !whole) {
        break;
      }
      Words.putLong(target, written, Words.repeat((byte) symbol));
      written += count;
    }
    return ((long) read << 32) | written;
  }

  /** Has no branch on the range, which text would make unpredictable. */
  private boolean isPlain(int symbol) {
    return (((symbol - firstSpecial) | (lastSpecial - symbol)) & (symbol - 0x80)) < 0;
  }
}
