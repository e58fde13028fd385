package dev.pleat.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The answers that a text must give, worked out on an array in the most obvious way. */
final class PlainScan {
  private PlainScan() {}

  static long[] find(byte[] text, byte[] pattern) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(at -> Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length))
        .asLongStream()
        .toArray();
  }

  /** Returns the offset of each code point, then the length. The JDK judges what is valid. */
  static int[] codePointStarts(byte[] text) {
    IntStream.Builder starts = IntStream.builder();
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(4);
    for (int at = 0; at < text.length; ) {
      starts.add(at);
      int ones = Integer.numberOfLeadingZeros(~text[at] << 24);
      int length = Math.min(Math.max(1, Math.min(ones, 4)), text.length - at);
      ByteBuffer sequence = ByteBuffer.wrap(text, at, length);
      at += decoder.reset().decode(sequence, decoded.clear(), true).isError() ? 1 : length;
    }
    return starts.add(text.length).build().toArray();
  }

  static String decode(byte[] text) {
    int[] starts = codePointStarts(text);
    StringBuilder decoded = new StringBuilder();
    for (int i = 1; i < starts.length; i++) {
      decoded.append(new String(text, starts[i - 1], starts[i] - starts[i - 1], UTF_8));
    }
    return decoded.toString();
  }
}
