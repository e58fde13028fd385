package dev.pleat;

import dev.pleat.internal.scan.Utf8;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A text as UTF-16 units. It knows where each page starts, and keeps one page decoded. */
final class Utf16View implements CharSequence {
  private static final int PAGE_SIZE = 1 << 12;

  private record Page(int firstUnit, String units) {}

  private final Text text;

  // Where each page starts, with one more entry for the end.
  private final long[] offsets;
  private final int[] units;

  private volatile Page current = new Page(0, "");

  private Utf16View(Text text, long[] offsets, int[] units) {
    this.text = text;
    this.offsets = offsets;
    this.units = units;
  }

  static CharSequence of(Text text) {
    // No sequence has more than three bytes for each of its units.
    checkFits(text.length() / 3);
    LongStream.Builder offsets = LongStream.builder().add(0);
    IntStream.Builder units = IntStream.builder().add(0);
    long total = 0;
    for (Window window = Window.overCodePoints(text); window.advance(); ) {
      for (int at = window.from; at < window.to; ) {
        int end =
            window.to - at > PAGE_SIZE
                ? Utf8.wholeEnd(window.bytes, at, at + PAGE_SIZE)
                : window.to;
        total += Utf8.decode(window.bytes, at, end).length();
        checkFits(total);
        offsets.add(window.offsetOf(end));
        units.add((int) total);
        at = end;
      }
    }
    return new Utf16View(text, offsets.build().toArray(), units.build().toArray());
  }

  private static void checkFits(long units) {
    if (units > Integer.MAX_VALUE) {
      throw new IllegalStateException("the text is too long for a CharSequence; use a slice");
    }
  }

  @Override
  public int length() {
    return units[units.length - 1];
  }

  @Override
  public char charAt(int index) {
    Page page = pageAt(index);
    return page.units.charAt(index - page.firstUnit);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    Objects.checkFromToIndex(from, to, length());
    StringBuilder part = new StringBuilder(to - from);
    while (from + part.length() < to) {
      Page page = pageAt(from + part.length());
      int end = Math.min(to - page.firstUnit, page.units.length());
      part.append(page.units, from + part.length() - page.firstUnit, end);
    }
    return part.toString();
  }

  @Override
  public String toString() {
    return subSequence(0, length()).toString();
  }

  private Page pageAt(int index) {
    Page page = current;
    if (index < page.firstUnit || index - page.firstUnit >= page.units.length()) {
      int found = Arrays.binarySearch(units, Objects.checkIndex(index, length()));
      int number = found >= 0 ? found : -found - 2;
      page = new Page(units[number], text.slice(offsets[number], offsets[number + 1]).asString());
      current = page;
    }
    return page;
  }
}
