package dev.pleat;

import dev.pleat.internal.scan.Words;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The line view of any text. */
final class Lines {
  static final Text LF = new ArrayText(new byte[] {'\n'}, 0, 1);

  /** Lines are counted by the word, this many bytes at a time, until the wanted one is near. */
  private static final int STRIDE = 1 << 10;

  private Lines() {}

  static long offsetOf(Text text, long line) {
    if (line < 1) {
      throw new IndexOutOfBoundsException("lines count from 1, not " + line);
    }
    long left = line - 1;
    if (left == 0) {
      return 0;
    }
    for (Window window = Window.over(text); window.advance(); ) {
      for (int at = window.from; at < window.to; ) {
        int end = at + Math.min(STRIDE, window.to - at);
        int found = Words.count(window.bytes, at, end, (byte) '\n');
        if (found >= left) {
          while (left > 0) {
            left -= window.bytes[at++] == '\n' ? 1 : 0;
          }
          return window.offsetOf(at);
        }
        left -= found;
        at = end;
      }
    }
    return -1;
  }

  static Stream<Text> stream(Text text) {
    ByteAutomaton lineFeed = ByteAutomaton.literal(LF);
    Scan ends = text.scan(lineFeed, lineFeed.start());
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<Text>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          private long start;

          @Override
          public boolean tryAdvance(Consumer<? super Text> action) {
            if (start == text.length()) {
              return false;
            }
            long end = ends.nextMatch();
            Text line = text.slice(start, end < 0 ? text.length() : end - 1);
            start = end < 0 ? text.length() : end;
            action.accept(line);
            return true;
          }
        },
        false);
  }
}
