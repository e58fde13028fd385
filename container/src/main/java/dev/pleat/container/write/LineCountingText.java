package dev.pleat.container.write;

import dev.pleat.Pieces;
import dev.pleat.Text;
import dev.pleat.internal.scan.Words;
import dev.pleat.internal.view.Composite;
import dev.pleat.internal.view.Notepad;
import org.jspecify.annotations.Nullable;

/**
 * Counts a large block's LFs as its codec reads it. That saves a pass, and the count is of the very
 * bytes that were encoded, even if the file behind them is changing.
 */
final class LineCountingText implements Text, Composite, Notepad {
  private volatile Text block;

  /** The same bytes, as the writer was given them. */
  private final Text original;

  private @Nullable Object note;
  private long counted;
  private int lineFeeds;
  private boolean endsWithLineFeed;

  LineCountingText(Text block, Text original) {
    this.block = block;
    this.original = original;
  }

  /** Reads from the original from now on, in case a codec has kept this text. */
  void forgetCopy() {
    block = original;
  }

  @Override
  public Pieces parts() {
    return Pieces.of(original);
  }

  @Override
  public synchronized void leave(Object left) {
    note = left;
  }

  @Override
  public synchronized @Nullable Object take() {
    Object left = note;
    note = null;
    return left;
  }

  synchronized boolean hasNote() {
    return note != null;
  }

  @Override
  public Text original() {
    return original;
  }

  @Override
  public long length() {
    return block.length();
  }

  @Override
  public void read(long offset, byte[] into, int at, int count) {
    block.read(offset, into, at, count);
    synchronized (this) {
      if (offset <= counted && counted < offset + count) {
        lineFeeds += Words.count(into, at + (int) (counted - offset), at + count, (byte) '\n');
        endsWithLineFeed = into[at + count - 1] == '\n';
        counted = offset + count;
      }
    }
  }

  /** Counts in whatever the codec did not read in order, and returns the sum. */
  synchronized int lineFeeds() {
    if (counted < length() && block instanceof Composite) {
      // Its parts may know their lines without being read.
      Composite.visit(block.slice(counted, length()), this::countIn);
      counted = length();
    }
    byte[] part = new byte[(int) Math.min(length() - counted, 1 << 16)];
    while (counted < length()) {
      read(counted, part, 0, (int) Math.min(part.length, length() - counted));
    }
    return lineFeeds;
  }

  private synchronized boolean countIn(Text part) {
    lineFeeds += (int) part.lineAt(part.length()) - 1;
    endsWithLineFeed = part.byteAt(part.length() - 1) == '\n';
    return true;
  }

  /** Holds once {@link #lineFeeds} has been called. */
  synchronized boolean endsWithLineFeed() {
    return endsWithLineFeed;
  }
}
