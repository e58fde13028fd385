package dev.pleat.container.read;

import dev.pleat.Text;
import java.io.IOException;

/** A part of a text that has been read but not yet opened. */
public interface Block {
  /** Returns its text. This is the costly step, and any thread may take it. */
  Text open() throws IOException;

  /** Returns about how much heap it holds once opened. */
  default long footprint() {
    return 0;
  }

  /** Returns a block that is open already. */
  static Block of(Text text) {
    return () -> text;
  }
}
