package dev.pleat.operations.extract;

import dev.pleat.CorruptDataException;
import dev.pleat.Pieces;
import dev.pleat.Text;
import dev.pleat.container.log.StepLog;
import dev.pleat.internal.view.ReadAhead;
import dev.pleat.operations.encoding.WholeCodePoints;
import dev.pleat.operations.input.Content;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A part of a text: after {@code skipped} units, up to {@code taken} more. A part that ends past
 * the end is cut, and one that starts past it is an error.
 */
public record Excerpt(Unit unit, long skipped, long taken) {
  /** For {@code taken}: everything up to the end. */
  public static final long REST = Long.MAX_VALUE;

  /** Writes this part of the input, through its index where it has one. */
  public void write(Content input, OutputStream out) throws IOException {
    Text text = null;
    CorruptDataException badIndex = null;
    try {
      text = skipped == 0 && taken == REST ? null : input.text();
    } catch (CorruptDataException e) {
      // The blocks before the damage can still be read in order.
      badIndex = e;
    }
    StepLog.log(
        Excerpt.class,
        text == null ? "the text is read from its start" : "the part is found by random access");
    if (text != null) {
      write(text, out);
    } else {
      write(unit == Unit.CODE_POINTS ? new WholeCodePoints(input.pieces()) : input.pieces(), out);
    }
    if (badIndex != null) {
      throw badIndex;
    }
  }

  /** Writes this part of a text. */
  public void write(Text text, OutputStream out) throws IOException {
    write(Pieces.of(text), out);
  }

  private void write(Pieces pieces, OutputStream out) throws IOException {
    long left = taken;
    for (Text piece = skip(pieces); piece != null; piece = pieces.next()) {
      long end = left == REST ? -1 : unit.offsetAfter(piece, left);
      if (end >= 0) {
        piece.slice(0, end).writeTo(out);
        return;
      }
      piece.writeTo(out);
      left -= left == REST ? 0 : unit.countIn(piece);
      ReadAhead.recycle(pieces, piece);
    }
  }

  /** Returns the piece with which the part starts, or null if it starts at the very end. */
  private @Nullable Text skip(Pieces pieces) throws IOException {
    long left = skipped;
    Text last = null;
    for (Text piece = pieces.next(); piece != null; piece = pieces.next()) {
      long start = unit.offsetAfter(piece, left);
      if (start >= 0 && start < piece.length()) {
        return piece.slice(start, piece.length());
      }
      left = start >= 0 ? 0 : left - unit.countIn(piece);
      last = piece;
    }
    long length = skipped - left;
    if (unit == Unit.LINES && skipped > 0) {
      long lines = length + (last == null || last.byteAt(last.length() - 1) == '\n' ? 0 : 1);
      throw new IOException(
          "line " + (skipped + 1) + " is past the end: the last is line " + lines);
    }
    if (left > 0) {
      throw new IOException(
          "offset " + skipped + " is past the end: the text has " + length + " " + unit.plural);
    }
    return null;
  }
}
