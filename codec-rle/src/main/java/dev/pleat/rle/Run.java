package dev.pleat.rle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A code point and how often it follows itself.
 *
 * <pre>{@code
 * List<Run> runs = Run.split("aaab"); // [a3, b1]
 * String text = Run.join(runs);
 * }</pre>
 *
 * @param count at least 1
 */
public record Run(long count, int codePoint) {
  /** The longest string that every JVM can make, if it is not all Latin-1. */
  private static final int MAX_LENGTH = (1 << 30) - 8;

  /**
   * Checks both parts.
   *
   * @throws IllegalArgumentException if the count is less than 1, or there is no such code point
   */
  public Run {
    if (count < 1 || !Character.isValidCodePoint(codePoint)) {
      throw new IllegalArgumentException("there is no run of " + count + " times " + codePoint);
    }
  }

  /** Returns the maximal runs of a string. A lone surrogate is a code point like any other. */
  public static List<Run> split(CharSequence text) {
    List<Run> runs = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int codePoint = Character.codePointAt(text, at);
      long count = 0;
      for (; at < text.length() && Character.codePointAt(text, at) == codePoint; count++) {
        at += Character.charCount(codePoint);
      }
      runs.add(new Run(count, codePoint));
    }
    return Collections.unmodifiableList(runs);
  }

  /**
   * Returns the string that the runs stand for.
   *
   * @throws IllegalArgumentException if that is more than a string can hold, about 2^30 UTF-16
   *     units
   */
  public static String join(List<Run> runs) {
    long length = 0;
    for (Run run : runs) {
      length += Math.min(run.count, MAX_LENGTH + 1) * Character.charCount(run.codePoint);
    }
    if (length > MAX_LENGTH) {
      throw new IllegalArgumentException("the runs do not fit a string; use a RunList");
    }
    StringBuilder text = new StringBuilder((int) length);
    runs.forEach(run -> text.append(Character.toString(run.codePoint).repeat((int) run.count)));
    return text.toString();
  }

  /** Returns the symbol and then the count, as in {@code a3}. */
  @Override
  public String toString() {
    return Character.toString(codePoint) + count;
  }
}
