package dev.pleat.rle.runs;

import dev.pleat.Text;
import dev.pleat.internal.scan.Words;
import java.util.Arrays;

/** Collects runs, and merges each with the one before if it has the same symbol. */
public final class RunBuffer {
  private static final int MAX_RUNS = Integer.MAX_VALUE - 64;
  private static final int PART = 1 << 15;

  private byte[] symbols = new byte[64];
  private int[] longIndexes = {-1, 0};
  private long[] longEnds = new long[2];
  private byte[] part = {};
  private int count;
  private int longCount = 1;
  private long length;

  void clear() {
    count = 0;
    longCount = 1;
    length = 0;
  }

  /** Returns the runs so far, in arrays that change when this buffer does. */
  Runs view() {
    return new Runs(symbols, count, longIndexes, longEnds, longCount);
  }

  public Runs copy() {
    return new Runs(
        Arrays.copyOf(symbols, count + Runs.SLACK),
        count,
        Arrays.copyOf(longIndexes, longCount),
        Arrays.copyOf(longEnds, longCount),
        longCount);
  }

  public void add(byte symbol, long repeats) {
    checkRoomFor(repeats);
    reserve(1, 1);
    length += repeats;
    boolean merges = count > 0 && symbols[count - 1] == symbol;
    if (!merges) {
      symbols[count++] = symbol;
    }
    if (merges || repeats > 1) {
      if (longIndexes[longCount - 1] != count - 1) {
        longIndexes[longCount++] = count - 1;
      }
      longEnds[longCount - 1] = length;
    }
  }

  public void append(Text text) {
    checkRoomFor(text.length());
    RunRange range = RunRange.behind(text);
    if (range != null) {
      for (RunCursor cursor = range.cursor(); cursor.advance(); ) {
        add(cursor.symbol(), cursor.end - cursor.start);
      }
      return;
    }
    for (long at = 0; at < text.length(); at += PART) {
      int size = (int) Math.min(PART, text.length() - at);
      if (part.length < size + Runs.SLACK) {
        part = new byte[size + Runs.SLACK];
      }
      text.read(at, part, 0, size);
      int firstEnd = runEnd(part, 0, size);
      add(part[0], firstEnd);
      reserve(size, size / 2);
      split(part, firstEnd, size);
    }
  }

  /**
   * Adds {@code bytes[from, to)}, whose first byte starts a run. Each step copies a word of symbols
   * and looks in it for two equal neighbours, so single bytes cost an eighth of a step each.
   */
  private void split(byte[] bytes, int from, int to) {
    byte[] kept = symbols;
    int runs = count;
    int longRuns = longCount;
    long shift = length - from;
    // A different byte after the end keeps the last run from growing into what lies there.
    bytes[to] = (byte) ~bytes[to - 1];
    for (int at = from; at < to; ) {
      long word = Words.getLong(bytes, at);
      Words.putLong(kept, runs, word);
      int singles =
          Long.numberOfTrailingZeros(Words.firstZeroByte(word ^ Words.getLong(bytes, at + 1)))
              >>> 3;
      at += singles;
      runs += singles;
      if (at >= to) {
        runs -= at - to;
      } else if (singles < Long.BYTES) {
        at = runEnd(bytes, at, to);
        longIndexes[longRuns] = runs++;
        longEnds[longRuns++] = shift + at;
      }
    }
    count = runs;
    longCount = longRuns;
    length = shift + to;
  }

  private static int runEnd(byte[] bytes, int from, int to) {
    long run = Words.repeat(bytes[from]);
    for (int at = from; at < to; at += Long.BYTES) {
      long others = Words.getLong(bytes, at) ^ run;
      if (others != 0) {
        return Math.min(to, at + (Long.numberOfTrailingZeros(others) >>> 3));
      }
    }
    return to;
  }

  private void checkRoomFor(long bytes) {
    if (bytes > Long.MAX_VALUE - length) {
      throw new IllegalArgumentException("the text would be longer than 2^63 - 1 bytes");
    }
  }

  private void reserve(int runs, int longRuns) {
    if (runs > MAX_RUNS - count) {
      throw new IllegalArgumentException("a run list holds at most " + MAX_RUNS + " runs");
    }
    if (count + runs + Runs.SLACK > symbols.length) {
      symbols = Arrays.copyOf(symbols, grown(count + runs) + Runs.SLACK);
    }
    if (longCount + longRuns > longEnds.length) {
      longIndexes = Arrays.copyOf(longIndexes, grown(longCount + longRuns));
      longEnds = Arrays.copyOf(longEnds, longIndexes.length);
    }
  }

  private static int grown(int needed) {
    return (int) Math.min(MAX_RUNS + 1L, needed * 3L / 2);
  }
}
