package dev.pleat.container.write;

import dev.pleat.Codec;
import dev.pleat.Text;
import dev.pleat.container.frame.BlockHeader;
import dev.pleat.container.frame.Escaping;
import dev.pleat.container.io.ArrayPool;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A block that is ready to be written. */
record EncodedBlock(BlockHeader header, Text payload) {
  /** Up to this size, a block is read into memory once and may be stored whole. */
  static final int SMALL = 4 << 20;

  /** Encodes a block. If it would grow, a small one is stored, and a large one gives null. */
  static @Nullable EncodedBlock encode(
      Codec codec, Text block, int flags, Executor helpers, ArrayPool arrays) throws IOException {
    if (block.length() > SMALL) {
      return encode(
          codec,
          block instanceof LineCountingText noted ? noted : new LineCountingText(block, block),
          flags,
          helpers);
    }
    int length = (int) block.length();
    ArrayPool.Loan loan = arrays.loan();
    byte[] bytes = loan.apply(length);
    block.read(0, bytes, 0, length);
    LineCountingText plain = new LineCountingText(Text.wrap(bytes, 0, length), block);
    EncodedBlock encoded = encode(codec, plain, flags, helpers);
    EncodedBlock result = encoded != null ? encoded : stored(Arrays.copyOf(bytes, length), flags);
    plain.forgetCopy();
    loan.repay();
    return result;
  }

  private static @Nullable EncodedBlock encode(
      Codec codec, LineCountingText plain, int flags, Executor helpers) throws IOException {
    BoundedBuffer payload = new BoundedBuffer((int) plain.length());
    codec.encode(plain, payload, helpers);
    return payload.overflowed
        ? null
        : frame(codec.name(), plain, payload.bytes, payload.size, flags);
  }

  static EncodedBlock stored(byte[] bytes, int flags) {
    Text plain = Text.wrap(bytes);
    return frame(
        BlockHeader.STORED, new LineCountingText(plain, plain), bytes, bytes.length, flags);
  }

  private static EncodedBlock frame(
      String codec, LineCountingText plain, byte[] encoded, int size, int flags) {
    Text raw = Text.wrap(encoded, 0, size);
    boolean escaped = Escaping.isNeeded(raw);
    byte[] payload = escaped ? Escaping.escape(raw) : encoded;
    int length = escaped ? payload.length : size;
    CRC32C checksum = new CRC32C();
    checksum.update(payload, 0, length);
    int lineFeeds = plain.lineFeeds();
    int allFlags =
        flags
            | (escaped ? BlockHeader.ESCAPED : 0)
            | (plain.endsWithLineFeed() ? BlockHeader.ENDS_WITH_LF : 0);
    return new EncodedBlock(
        new BlockHeader(
            allFlags, codec, (int) plain.length(), lineFeeds, length, (int) checksum.getValue()),
        Text.wrap(payload, 0, length));
  }

  /** Keeps what is written to it, until that is more than the text itself. */
  private static final class BoundedBuffer extends OutputStream {
    private final int limit;
    private byte[] bytes = new byte[64];
    private int size;
    private boolean overflowed;

    BoundedBuffer(int limit) {
      this.limit = limit;
    }

    @Override
    public void write(int value) {
      if (makeRoom(1)) {
        bytes[size++] = (byte) value;
      }
    }

    @Override
    public void write(byte[] source, int from, int count) {
      if (makeRoom(count)) {
        System.arraycopy(source, from, bytes, size, count);
        size += count;
      }
    }

    private boolean makeRoom(int count) {
      overflowed |= count > limit - size;
      if (!overflowed && count > bytes.length - size) {
        bytes = Arrays.copyOf(bytes, Math.min(limit, Math.max(size + count, size + size / 2)));
      }
      return !overflowed;
    }
  }
}
