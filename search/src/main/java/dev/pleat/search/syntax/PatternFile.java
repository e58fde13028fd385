package dev.pleat.search.syntax;

import dev.pleat.Text;
import dev.pleat.internal.text.Utf8Input;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads a file of patterns, as people save them: with a byte-order mark, or with CRLF. */
public final class PatternFile {
  /** Enough for patterns of the largest size, in characters of four bytes, one to a line. */
  private static final int MAX_BYTES = 6 * Reading.MAX_SIZE;

  private PatternFile() {}

  /** Returns the lines. */
  public static List<Text> read(InputStream in) throws IOException {
    byte[] bytes = Utf8Input.of(in).readNBytes(MAX_BYTES + 1);
    Reading.checkSize((bytes.length + 5L) / 6);
    List<Text> lines = new ArrayList<>();
    for (int from = 0, to = 0; from < bytes.length; to++) {
      if (to == bytes.length || bytes[to] == '\n') {
        lines.add(Text.wrap(bytes, from, to > from && bytes[to - 1] == '\r' ? to - 1 : to));
        from = to + 1;
      }
    }
    return lines;
  }
}
