package dev.pleat.rle;

import dev.pleat.ByteAutomaton;
import dev.pleat.Scan;
import dev.pleat.Text;
import dev.pleat.rle.runs.RunBuffer;
import dev.pleat.rle.runs.RunRange;
import dev.pleat.rle.runs.Runs;
import java.util.Objects;
import java.util.stream.LongStream;

/**
 * A text held as its maximal runs of equal bytes. It is immutable and thread-safe.
 *
 * <pre>{@code
 * RunList runs = RunList.builder().add((byte) 'a', 1L << 50).add((byte) 'b', 1).build();
 * runs.count("aa");  // 2^50 - 1, at once
 * }</pre>
 *
 * <p>Reading at an offset takes O(log runs). Counting, finding and comparing take time in the
 * number of runs, and so does a pattern that is itself a run list. It holds a byte for each run,
 * and twelve more for each run of two bytes or longer.
 */
public final class RunList implements Text {
  private final Runs runs;
  private final Text text;

  private RunList(Runs runs) {
    this.runs = runs;
    text = new RunRange(runs);
  }

  /** Returns the runs of {@code text}, which it reads once. */
  public static RunList of(Text text) {
    return text instanceof RunList list ? list : builder().append(text).build();
  }

  /** Returns an empty builder. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of runs. */
  public int runCount() {
    return runs.count();
  }

  /** Returns the byte that {@code run} repeats. Runs count from 0. */
  public byte symbol(int run) {
    return runs.symbol(Objects.checkIndex(run, runs.count()));
  }

  /** Returns the offset at which {@code run} starts: the sum of the lengths before it. */
  public long runStart(int run) {
    return runs.start(Objects.checkIndex(run, runs.count()));
  }

  /** Returns the number of bytes in {@code run}. */
  public long runLength(int run) {
    long start = runStart(run);
    return runs.start(run + 1) - start;
  }

  /** Returns the run that holds {@code offset}. */
  public int runAt(long offset) {
    return runs.runAt(Objects.checkIndex(offset, length()));
  }

  @Override
  public long length() {
    return text.length();
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    text.read(offset, into, at, count);
  }

  @Override
  public byte byteAt(long offset) {
    return text.byteAt(offset);
  }

  @Override
  public Text slice(long from, long to) {
    return text.slice(from, to);
  }

  @Override
  public long count(Text pattern) {
    return text.count(pattern);
  }

  @Override
  public LongStream find(Text pattern) {
    return text.find(pattern);
  }

  @Override
  public Scan scan(ByteAutomaton automaton, int state) {
    return text.scan(automaton, state);
  }

  @Override
  public long mismatch(Text other) {
    return text.mismatch(other);
  }

  @Override
  public long offsetOfLine(long line) {
    return text.offsetOfLine(line);
  }

  @Override
  public long codePointCount() {
    return text.codePointCount();
  }

  @Override
  public long offsetOfCodePoint(long index) {
    return text.offsetOfCodePoint(index);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  /**
   * Collects runs, and merges neighbours of the same byte. It is for one thread. A text longer than
   * 2^63 - 1 bytes is refused with {@link IllegalArgumentException}.
   */
  public static final class Builder {
    private final RunBuffer buffer = new RunBuffer();

    private Builder() {}

    /** Appends {@code count} copies of {@code symbol}. The count may be 0, but not negative. */
    public Builder add(byte symbol, long count) {
      if (count < 0) {
        throw new IllegalArgumentException("a run cannot have " + count + " bytes");
      }
      if (count > 0) {
        buffer.add(symbol, count);
      }
      return this;
    }

    /** Appends the bytes of {@code text}; run by run, if it is a run list or a slice of one. */
    public Builder append(Text text) {
      buffer.append(text);
      return this;
    }

    /** Returns a copy of the runs so far. The builder may go on being used. */
    public RunList build() {
      return new RunList(buffer.copy());
    }
  }
}
