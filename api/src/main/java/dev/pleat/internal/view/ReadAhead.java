package dev.pleat.internal.view;

import dev.pleat.Pieces;
import dev.pleat.Text;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Pieces that other threads open before their use, and on which those can do more work. */
public interface ReadAhead extends Pieces {
  /** A text that is stored in such pieces. */
  interface Source {
    /** Returns the text's pieces, which the caller closes. */
    ReadAhead pieces();
  }

  /**
   * Says that one of the latest pieces will never be read again, so that its memory may serve
   * another.
   */
  default void recycle(Text piece) {}

  /** As {@link #recycle(Text)}, for pieces of any kind. */
  static void recycle(Pieces pieces, Text piece) {
    if (pieces instanceof ReadAhead blocks) {
      blocks.recycle(piece);
    }
  }

  /** Returns how many threads work on the pieces, the caller's among them. */
  int threads();

  /**
   * Has {@code work} done on each piece by the thread that opens it, in place of any earlier work.
   *
   * @return what gives the result for the piece that {@link #next} returned last. A piece that was
   *     open before this call has none
   */
  <T> Supplier<Optional<T>> runAhead(Function<Text, T> work);
}
