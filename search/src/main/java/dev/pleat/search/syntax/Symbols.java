package dev.pleat.search.syntax;

import dev.pleat.internal.scan.Utf8;

/** What patterns match: code points, and past them a symbol for each byte that is not UTF-8. */
public final class Symbols {
  private static final int FIRST_STRAY = Character.MAX_CODE_POINT + 1;

  private Symbols() {}

  public static int stray(byte value) {
    return FIRST_STRAY + (value & 0xFF);
  }

  /** Returns the symbol that {@link Utf8#lengthAt} measured. */
  public static int at(byte[] bytes, int at, int length) {
    return length == 1 && bytes[at] < 0 ? stray(bytes[at]) : Utf8.codePoint(bytes, at, length);
  }

  public static boolean isCodePoint(int symbol) {
    return symbol < FIRST_STRAY;
  }

  public static boolean isWord(int symbol) {
    return symbol == '_' || NamedClass.ALNUM.test(symbol);
  }

  /** Two symbols are the same but for case if this makes them equal. */
  public static int fold(int symbol) {
    return isCodePoint(symbol) ? Character.toUpperCase(symbol) : symbol;
  }

  static int[] decode(byte[] bytes) {
    int[] symbols = new int[Utf8.countCodePoints(bytes, 0, bytes.length)];
    for (int i = 0, at = 0; at < bytes.length; i++) {
      int length = Utf8.lengthAt(bytes, at, bytes.length);
      symbols[i] = at(bytes, at, length);
      at += length;
    }
    return symbols;
  }
}
