package dev.pleat.container.frame;

import dev.pleat.CorruptDataException;
import java.util.Locale;

/** Reads what a {@link FieldWriter} wrote. Fields that are left unread belong to later versions. */
public final class FieldReader {
  private final byte[] bytes;
  private final int end;
  private final Frame.Kind kind;
  private final long position;
  private int at;

  FieldReader(byte[] bytes, int from, int to, Frame.Kind kind, long position) {
    this.bytes = bytes;
    this.at = from;
    this.end = to;
    this.kind = kind;
    this.position = position;
  }

  long getNumber(long max) throws CorruptDataException {
    long value = 0;
    for (int shift = 0; shift < 60; shift += 6) {
      int next = next();
      value |= (long) (next & (FieldWriter.MORE - 1)) << shift;
      if (value > max) {
        throw damage("claims " + value + " where the limit is " + max);
      }
      if (next < FieldWriter.MORE) {
        return value;
      }
    }
    throw damage("is damaged");
  }

  int getInt(int max) throws CorruptDataException {
    return (int) getNumber(max);
  }

  long getFixed(int size) throws CorruptDataException {
    long value = 0;
    for (int i = 0; i < size; i++) {
      value |= (long) next() << (7 * i);
    }
    return value;
  }

  int getChecksum() throws CorruptDataException {
    return (int) getFixed(Frame.CHECKSUM_SIZE);
  }

  String getName() throws CorruptDataException {
    int length = getInt(remaining());
    StringBuilder name = new StringBuilder(length);
    while (name.length() < length) {
      name.append((char) next());
    }
    return name.toString();
  }

  int remaining() {
    return end - at;
  }

  /** Returns an error that names this frame and its place. */
  public CorruptDataException damage(String what) {
    String name = kind == Frame.Kind.BLOCK ? "block header" : kind.name().toLowerCase(Locale.ROOT);
    return new CorruptDataException("the " + name + " at byte " + position + " " + what);
  }

  private int next() throws CorruptDataException {
    if (at == end || bytes[at] < 0) {
      throw damage("is damaged");
    }
    return bytes[at++];
  }
}
