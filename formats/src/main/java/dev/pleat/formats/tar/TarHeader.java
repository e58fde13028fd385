package dev.pleat.formats.tar;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import java.util.Arrays;

/** One block of a tar, read as a header. The fields are those of POSIX's ustar and of GNU tar. */
final class TarHeader {
  static final int SIZE = 512;

  private static final int CHECKSUM = 148;
  private static final int CHECKSUM_LENGTH = 8;
  private static final int MAGIC = 257;
  private static final byte[] USTAR = "ustar\0".getBytes(US_ASCII);
  private static final byte[] BLANK = new byte[SIZE];

  private final byte[] block;
  final long offset;

  /** Takes where the block starts in the tar. */
  TarHeader(byte[] block, long offset) {
    this.block = block;
    this.offset = offset;
  }

  boolean isBlank() {
    return Arrays.equals(block, BLANK);
  }

  /** Some old tars summed signed bytes. */
  boolean hasRightChecksum() {
    long stored = octal(CHECKSUM, CHECKSUM_LENGTH);
    return stored > 0 && (stored == checksum(0xFF) || stored == checksum(-1));
  }

  /** Sums the bytes under a mask. The checksum's own field counts as spaces. */
  private int checksum(int mask) {
    int sum = 0;
    for (byte value : block) {
      sum += value & mask;
    }
    for (int at = CHECKSUM; at < CHECKSUM + CHECKSUM_LENGTH; at++) {
      sum += ' ' - (block[at] & mask);
    }
    return sum;
  }

  char type() {
    return (char) (block[156] & 0xFF);
  }

  /** Only ustar has a prefix. GNU keeps other things in its place. */
  Text name() {
    Text name = string(0, 100);
    Text prefix = string(345, 155);
    if (prefix.length() == 0
        || !Arrays.equals(block, MAGIC, MAGIC + USTAR.length, USTAR, 0, USTAR.length)) {
      return name;
    }
    int slash = (int) prefix.length();
    byte[] joined = Arrays.copyOf(prefix.toByteArray(), slash + 1 + (int) name.length());
    joined[slash] = '/';
    name.read(0, joined, slash + 1, (int) name.length());
    return Text.wrap(joined);
  }

  Text link() {
    return string(157, 100);
  }

  int mode() {
    return (int) Math.max(0, number(100, 8)) & 07777;
  }

  Text owner() {
    return nameOrNumber(265, 108);
  }

  Text group() {
    return nameOrNumber(297, 116);
  }

  /** Returns the bytes that follow the header. */
  long size() throws CorruptDataException {
    return checked(number(124, 12));
  }

  long seconds() {
    return number(136, 12);
  }

  /** Returns the length of an old GNU sparse file, holes included. */
  long sparseSize() throws CorruptDataException {
    return checked(number(483, 12));
  }

  /** Tells whether another block of an old GNU sparse file's map follows this header. */
  boolean hasSparseMap() {
    return block[482] != 0;
  }

  /** The same, of a block that is such a map. */
  boolean continuesSparseMap() {
    return block[504] != 0;
  }

  CorruptDataException damage(String what) {
    return new CorruptDataException("the tar's header at byte " + offset + " " + what);
  }

  long checked(long size) throws CorruptDataException {
    if (size < 0 || size > Long.MAX_VALUE / 2) {
      throw damage("has a size that cannot be");
    }
    return size;
  }

  private Text nameOrNumber(int nameAt, int numberAt) {
    Text name = string(nameAt, 32);
    return name.length() > 0 ? name : Text.of(Long.toString(number(numberAt, 8)));
  }

  private Text string(int from, int length) {
    int end = from;
    while (end < from + length && block[end] != 0) {
      end++;
    }
    return Text.wrap(Arrays.copyOfRange(block, from, end));
  }

  /** A number that octal cannot hold is in base 256, after a set high bit. A wrong one gives -1. */
  private long number(int from, int length) {
    if (block[from] >= 0) {
      return octal(from, length);
    }
    long value = (byte) (block[from] << 1) >> 1;
    for (int at = from + 1; at < from + length; at++) {
      if ((value << Byte.SIZE) >> Byte.SIZE != value) {
        return -1;
      }
      value = (value << Byte.SIZE) | (block[at] & 0xFF);
    }
    return value;
  }

  private long octal(int from, int length) {
    int at = from;
    while (at < from + length && block[at] == ' ') {
      at++;
    }
    long value = 0;
    for (; at < from + length && block[at] >= '0' && block[at] <= '7'; at++) {
      value = 8 * value + block[at] - '0';
    }
    return at == from + length || block[at] == 0 || block[at] == ' ' ? value : -1;
  }
}
