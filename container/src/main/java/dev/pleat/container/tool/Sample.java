package dev.pleat.container.tool;

import dev.pleat.Pieces;
import dev.pleat.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/**
 * As much of a text as is worth trying codecs on.
 *
 * @param text the whole text, or its start: scattered parts would hide how it repeats itself
 * @param fullLength the length of the whole text
 */
public record Sample(Text text, long fullLength) {
  private static final long MAX_LENGTH = 16 << 20;

  public static Sample of(Input input) throws IOException {
    long limit = Math.min(MAX_LENGTH, Runtime.getRuntime().maxMemory() / 32);
    Text whole = input.text();
    Pieces pieces = whole == null ? input.pieces() : Pieces.of(whole);
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    long length = 0;
    for (Text piece = pieces.next(); piece != null; piece = pieces.next()) {
      piece.slice(0, Math.min(piece.length(), limit - start.size())).writeTo(start);
      length += piece.length();
    }
    return new Sample(Text.wrap(start.toByteArray()), length);
  }

  public boolean isPartial() {
    return text.length() < fullLength;
  }
}
