package dev.pleat.operations.extract;

import dev.pleat.Pieces;
import dev.pleat.Text;
import dev.pleat.internal.failure.Refusal;
import dev.pleat.internal.view.ReadAhead;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** How much more may be written. A piece that is too long is refused before any of it is. */
public final class OutputLimit {
  /** A shorter piece would soon meet a full disk by itself. */
  private static final long WORTH_ASKING = 64 << 20;

  private final long limit;
  private final @Nullable File disk;
  private long spent;

  /** Takes the most bytes, and the file or folder to which they go, if they go to one. */
  public OutputLimit(long limit, @Nullable File disk) {
    this.limit = limit;
    this.disk = disk;
  }

  /** Writes the pieces, and stops before one that would pass the limit. */
  public void copy(Pieces pieces, OutputStream out) throws IOException {
    for (Text piece = pieces.next(); piece != null; piece = pieces.next()) {
      spend(piece);
      piece.writeTo(out);
      ReadAhead.recycle(pieces, piece);
    }
  }

  private void spend(Text piece) throws IOException {
    if (piece.length() > limit - spent) {
      throw new Refusal(
          "the text is longer than the " + limit + " bytes", Refusal.Remedy.HIGHER_OUTPUT_LIMIT);
    }
    spent += piece.length();
    // A file system that does not know its size reports 0.
    if (disk != null && piece.length() >= WORTH_ASKING && disk.getTotalSpace() > 0) {
      long free = disk.getUsableSpace();
      if (piece.length() > free) {
        throw new IOException(
            "the text has at least "
                + spent
                + " bytes, and the disk has room for "
                + free
                + " more");
      }
    }
  }
}
