package dev.pleat.internal.payload;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;

/** Holds the length of a block to its codec's limit, before anything is allocated for it. */
public final class BlockLength {
  private BlockLength() {}

  /** Returns the length of a text that {@code codec} is asked to encode. */
  public static int toEncode(Codec codec, Text plain) {
    if (plain.length() > codec.maxBlockSize()) {
      throw new IllegalArgumentException(
          tooLong(codec, plain.length()) + "; PleatFile.write cuts a longer text into blocks");
    }
    return (int) plain.length();
  }

  /** Returns the length that a payload is said to stand for. */
  public static int toOpen(Codec codec, long length) throws CorruptDataException {
    if (length < 0 || length > codec.maxBlockSize()) {
      throw new CorruptDataException(tooLong(codec, length));
    }
    return (int) length;
  }

  private static String tooLong(Codec codec, long length) {
    return "a block of "
        + codec.name()
        + " holds at most "
        + codec.maxBlockSize()
        + " bytes, not "
        + length;
  }
}
