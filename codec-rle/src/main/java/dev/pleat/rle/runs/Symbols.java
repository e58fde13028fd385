package dev.pleat.rle.runs;

/**
 * A symbol of a notation is one byte, or the bytes of a UTF-8 sequence, in an {@code int} with the
 * first lowest. No byte of a sequence is zero, so the number gives its own length.
 */
public final class Symbols {
  private Symbols() {}

  public static int at(byte[] bytes, int at, int length) {
    int symbol = 0;
    for (int i = 0; i < length; i++) {
      symbol |= (bytes[at + i] & 0xFF) << (8 * i);
    }
    return symbol;
  }

  public static int length(int symbol) {
    return 4 - (Integer.numberOfLeadingZeros(symbol | 1) >>> 3);
  }
}
