package dev.pleat.internal.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * UTF-8 as Pleat reads it: a byte that is not part of a valid sequence is a symbol of its own. The
 * JDK's decoder merges some such bytes, so its counts would not add up across pieces.
 */
public final class Utf8 {
  private static final int REPLACEMENT = 0xFFFD;

  private Utf8() {}

  /** Returns the bytes of {@code text}, and refuses a lone surrogate. */
  public static byte[] encode(String text) {
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
        throw new IllegalArgumentException("the string has a lone surrogate at index " + at);
      }
      at += Character.charCount(codePoint);
    }
    return text.getBytes(UTF_8);
  }

  /** Decodes {@code bytes[from, to)}, with one U+FFFD for each invalid byte. */
  public static String decode(byte[] bytes, int from, int to) {
    String usual = new String(bytes, from, to - from, UTF_8);
    if (usual.indexOf(REPLACEMENT) < 0) {
      return usual;
    }
    StringBuilder exact = new StringBuilder(usual.length());
    for (int at = from; at < to; ) {
      int length = lengthAt(bytes, at, to);
      exact.appendCodePoint(codePoint(bytes, at, length));
      at += length;
    }
    return exact.toString();
  }

  /** Returns the length of the valid sequence at {@code at} that ends by {@code to}, or else 1. */
  public static int lengthAt(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int length = announcedLength(lead);
    if (length == 1 || length > to - at) {
      return 1;
    }
    boolean valid = mayFollow(lead, bytes[at + 1]);
    for (int i = 2; i < length; i++) {
      valid &= isContinuation(bytes[at + i]);
    }
    return valid ? length : 1;
  }

  /** Returns the length of the symbol that ends at {@code at}, or 0 if that is {@code from}. */
  public static int lengthBefore(byte[] bytes, int from, int at) {
    for (int length = 2; length <= Math.min(4, at - from) && bytes[at - 1] < 0; length++) {
      if (lengthAt(bytes, at - length, at) == length) {
        return length;
      }
    }
    return Math.min(1, at - from);
  }

  /** Returns the code point of the symbol that {@link #lengthAt} measured. */
  public static int codePoint(byte[] bytes, int at, int length) {
    if (length == 1) {
      return bytes[at] >= 0 ? bytes[at] : REPLACEMENT;
    }
    int codePoint = bytes[at] & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    return codePoint;
  }

  /** Returns the number of symbols in {@code bytes[from, to)}. */
  public static int countCodePoints(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = from; at < to; ) {
      boolean ascii = isAsciiWord(bytes, at, to);
      at += ascii ? 8 : lengthAt(bytes, at, to);
      count += ascii ? 8 : 1;
    }
    return count;
  }

  /** Tells whether eight ASCII bytes start at {@code at} and end by {@code to}. */
  public static boolean isAsciiWord(byte[] bytes, int at, int to) {
    return to - at >= 8 && (Words.getLong(bytes, at) & 0x8080808080808080L) == 0;
  }

  /** Returns {@code to}, or the start of a sequence that bytes after {@code to} may complete. */
  public static int wholeEnd(byte[] bytes, int from, int to) {
    for (int at = to - 1; at >= Math.max(from, to - 3); at--) {
      if (!isContinuation(bytes[at])) {
        return announcedLength(bytes[at] & 0xFF) > to - at ? at : to;
      }
    }
    return to;
  }

  public static boolean isContinuation(byte value) {
    return (value & 0xC0) == 0x80;
  }

  /** The second byte's range rules out overlong forms, surrogates and values past U+10FFFF. */
  public static boolean mayFollow(int lead, byte second) {
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    return (second & 0xFF) >= lowest && (second & 0xFF) <= highest;
  }

  /** Returns the length of a valid sequence that starts with this unsigned byte, or else 1. */
  public static int announcedLength(int lead) {
    return lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  }
}
