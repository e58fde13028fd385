package dev.pleat;

import dev.pleat.internal.scan.Utf8;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** The code point view of any text. */
final class CodePoints {
  private CodePoints() {}

  static long count(Text text) {
    long count = 0;
    for (Window window = Window.overCodePoints(text); window.advance(); ) {
      count += Utf8.countCodePoints(window.bytes, window.from, window.to);
    }
    return count;
  }

  static long offsetOf(Text text, long index) {
    if (index < 0) {
      throw new IndexOutOfBoundsException("code points count from 0, not " + index);
    }
    long left = index;
    if (left == 0) {
      return 0;
    }
    for (Window window = Window.overCodePoints(text); window.advance(); ) {
      int at = window.from;
      while (at < window.to && left > 0) {
        boolean ascii = left >= 8 && Utf8.isAsciiWord(window.bytes, at, window.to);
        at += ascii ? 8 : Utf8.lengthAt(window.bytes, at, window.to);
        left -= ascii ? 8 : 1;
      }
      if (left == 0) {
        return window.offsetOf(at);
      }
    }
    return -1;
  }

  static IntStream stream(Text text) {
    Window window = Window.overCodePoints(text);
    return StreamSupport.intStream(
        new Spliterators.AbstractIntSpliterator(Long.MAX_VALUE, Spliterator.ORDERED) {
          private int at;

          @Override
          public boolean tryAdvance(IntConsumer action) {
            if (at == window.to) {
              if (!window.advance()) {
                return false;
              }
              at = window.from;
            }
            int length = Utf8.lengthAt(window.bytes, at, window.to);
            at += length;
            action.accept(Utf8.codePoint(window.bytes, at - length, length));
            return true;
          }
        },
        false);
  }
}
