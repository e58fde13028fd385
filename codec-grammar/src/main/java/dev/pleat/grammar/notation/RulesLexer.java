package dev.pleat.grammar.notation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.payload.IntList;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** Reads the words of a rules file, and knows the line for an error. */
final class RulesLexer {
  static final int END = -1;
  private static final int MAX_NAME = 1 << 10;
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;
  private long line = 1;
  private final byte[] name = new byte[MAX_NAME];

  RulesLexer(InputStream in) {
    this.in = in;
  }

  /** Passes over blanks and a comment, and returns the next byte without taking it. */
  int peekWord() throws IOException {
    while (peek() == ' ' || peek() == '\t' || peek() == '\r') {
      position++;
    }
    if (peek() == '#') {
      while (peek() != '\n' && peek() != END) {
        position++;
      }
    }
    return peek();
  }

  /** Takes the next word if it is this one byte. */
  boolean take(char wanted) throws IOException {
    if (peekWord() != wanted) {
      return false;
    }
    position++;
    line += wanted == '\n' ? 1 : 0;
    return true;
  }

  /** Reads a name, each of whose bytes is one character of the result. */
  String name(String expected) throws IOException {
    int length = 0;
    for (int next = peekWord(); isInName(next); next = peek()) {
      if (length == MAX_NAME) {
        throw error("a name is longer than " + MAX_NAME + " bytes");
      }
      name[length++] = buffer[position++];
    }
    if (length == 0) {
      throw unexpected(expected);
    }
    return new String(name, 0, length, ISO_8859_1);
  }

  long count() throws IOException {
    if (!isDigit(peekWord())) {
      throw unexpected("a count after ^");
    }
    long count = 0;
    while (isDigit(peek())) {
      int digit = buffer[position++] - '0';
      if (count > (Long.MAX_VALUE - digit) / 10) {
        throw error("a count is past 2^63 - 1");
      }
      count = 10 * count + digit;
    }
    if (isInName(peek())) {
      throw unexpected("a space after the count");
    }
    return count;
  }

  /** Reads the bytes of a string whose opening quote has been taken. */
  void string(IntList into) throws IOException {
    for (int next = inString(); next != '"'; next = inString()) {
      if (next != '\\') {
        into.add(next);
        continue;
      }
      int letter = inString();
      if (letter == 'x') {
        into.add(hex(2));
      } else if (letter == 'u') {
        for (byte value : Character.toString(codePoint()).getBytes(UTF_8)) {
          into.add(value & 0xFF);
        }
      } else if (ESCAPES.indexOf(letter) >= 0) {
        into.add(ESCAPED.charAt(ESCAPES.indexOf(letter)));
      } else {
        throw error("a backslash cannot come before " + describe(letter) + "; write \\\\ for one");
      }
    }
  }

  CorruptDataException unexpected(String expected) throws IOException {
    return error("expected " + expected + ", not " + describe(peek()));
  }

  CorruptDataException error(String what) {
    return new CorruptDataException("line " + line + ": " + what);
  }

  private int codePoint() throws IOException {
    char first = (char) hex(4);
    if (!Character.isSurrogate(first)) {
      return first;
    }
    if (Character.isHighSurrogate(first) && inString() == '\\' && inString() == 'u') {
      char second = (char) hex(4);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    throw error("a string has a lone surrogate, which UTF-8 cannot carry");
  }

  private int hex(int digits) throws IOException {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(peek())) {
        throw unexpected(digits + " hexadecimal digits");
      }
      value = 16 * value + HexFormat.fromHexDigit(buffer[position++]);
    }
    return value;
  }

  private int inString() throws IOException {
    if (peek() == '\n' || peek() == END) {
      throw error("a string has no closing quote");
    }
    return buffer[position++] & 0xFF;
  }

  private int peek() throws IOException {
    while (position == limit) {
      position = 0;
      limit = in.read(buffer);
    }
    return limit < 0 ? END : buffer[position] & 0xFF;
  }

  private static boolean isDigit(int value) {
    return value >= '0' && value <= '9';
  }

  private static boolean isInName(int value) {
    return value > ' ' && value != 0x7F && "\"#=^".indexOf(value) < 0;
  }

  private static String describe(int value) {
    if (value == END || value == '\n' || value == '\r') {
      return "the end of the line";
    }
    if (value == 0) {
      return "a NUL byte; if the file is UTF-16, save it with a byte-order mark";
    }
    return value >= ' ' && value < 0x7F
        ? "'" + (char) value + "'"
        : "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits((byte) value);
  }
}
