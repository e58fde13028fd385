package dev.pleat.rle.notation;

import dev.pleat.Pieces;
import dev.pleat.Text;
import dev.pleat.internal.scan.Utf8;
import dev.pleat.rle.runs.Symbols;
import java.io.IOException;

/** Finds the maximal runs of a text that arrives in pieces, in constant memory. */
final class RunScanner {
  /** Takes the runs, in order. */
  interface Sink {
    /** Takes one of the {@link Symbols}, and the offset at which its run starts. */
    void run(int symbol, long count, long offset) throws IOException;

    default void finish() throws IOException {}
  }

  private final boolean codePoints;
  private final Sink sink;
  private final byte[] buffer = new byte[1 << 16];

  /** The offset of the buffer's first byte. */
  private long base;

  private int symbol;
  private long count;
  private long start;

  /** Takes whether a symbol is a code point or a byte. */
  RunScanner(boolean codePoints, Sink sink) {
    this.codePoints = codePoints;
    this.sink = sink;
  }

  void scan(Pieces plain) throws IOException {
    int held = 0;
    for (Text piece = plain.next(); piece != null; piece = plain.next()) {
      for (long done = 0; done < piece.length(); ) {
        int part = (int) Math.min(piece.length() - done, buffer.length - held);
        piece.read(done, buffer, held, part);
        done += part;
        held += part;
        int whole = codePoints ? Utf8.wholeEnd(buffer, 0, held) : held;
        take(whole);
        held -= whole;
        System.arraycopy(buffer, whole, buffer, 0, held);
      }
    }
    take(held);
    if (count > 0) {
      sink.run(symbol, count, start);
    }
    sink.finish();
  }

  private void take(int end) throws IOException {
    int current = symbol;
    long times = count;
    for (int at = 0; at < end; ) {
      int length = buffer[at] < 0 && codePoints ? Utf8.lengthAt(buffer, at, end) : 1;
      int next = length == 1 ? buffer[at] & 0xFF : Symbols.at(buffer, at, length);
      if (next != current) {
        if (times > 0) {
          sink.run(current, times, start);
        }
        current = next;
        times = 0;
        start = base + at;
      }
      times++;
      at += length;
    }
    symbol = current;
    count = times;
    base += end;
  }
}
