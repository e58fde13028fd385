package dev.pleat.container.frame;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.util.zip.CRC32C;

/** Collects the fields of a {@link Frame}, in bytes below 0x80. */
final class FieldWriter {
  /** Set in each byte of a number but its last. The six bits below it carry the number. */
  static final int MORE = 0x40;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  void putNumber(long value) {
    long rest = value;
    for (; rest >= MORE; rest >>>= 6) {
      bytes.write(MORE | ((int) rest & (MORE - 1)));
    }
    bytes.write((int) rest);
  }

  /** Writes seven bits in each of {@code size} bytes, lowest first. */
  void putFixed(long value, int size) {
    for (int i = 0; i < size; i++) {
      bytes.write((int) (value >>> (7 * i)) & 0x7F);
    }
  }

  void putChecksum(int checksum) {
    putFixed(Integer.toUnsignedLong(checksum), Frame.CHECKSUM_SIZE);
  }

  void putName(String name) {
    putNumber(name.length());
    putBytes(name.getBytes(US_ASCII));
  }

  void putBytes(byte[] more) {
    bytes.writeBytes(more);
  }

  int size() {
    return bytes.size();
  }

  byte[] toByteArray() {
    return bytes.toByteArray();
  }

  /** Returns the whole frame that holds these fields. */
  byte[] toFrame(Frame.Kind kind) {
    FieldWriter frame = new FieldWriter();
    frame.putBytes(Frame.MARKER.toByteArray());
    frame.putFixed(kind.letter, 1);
    frame.putNumber(size());
    frame.putBytes(toByteArray());
    CRC32C checksum = new CRC32C();
    checksum.update(frame.toByteArray());
    frame.putChecksum((int) checksum.getValue());
    return frame.toByteArray();
  }
}
