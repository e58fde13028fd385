package dev.pleat.internal.view;

import dev.pleat.Text;
import org.jspecify.annotations.Nullable;

/**
 * A text on which a codec may leave what it learnt in finding the end of a block. If the block
 * takes all of it, the codec is given this very text to encode, and need not read it again.
 */
public interface Notepad {
  /** Leaves a note that stands for the bytes that were read from this text, in order and once. */
  void leave(Object note);

  /** Returns the note and forgets it, or null if there is none. */
  @Nullable Object take();

  /** Returns the same bytes, for any other reading. */
  Text original();
}
