package dev.pleat.container.read;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Plugins;
import dev.pleat.Text;
import dev.pleat.UnsupportedDataException;
import dev.pleat.container.frame.BlockHeader;
import dev.pleat.container.frame.Escaping;
import dev.pleat.container.frame.Frame;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A block as it lies in a file. Opening it checks its payload and hands that to its codec. */
public final class StoredBlock implements Block {
  private final long number;
  private final long position;
  private final BlockHeader header;
  private final byte[] payload;
  private final Plugins plugins;

  private StoredBlock(
      long number, long position, BlockHeader header, byte[] payload, Plugins plugins) {
    this.number = number;
    this.position = position;
    this.header = header;
    this.payload = payload;
    this.plugins = plugins;
  }

  /**
   * Reads the payload that follows a block's frame. Its memory grows as the bytes arrive, so a
   * false length costs nothing.
   *
   * @param number the block's place in the file, from 1
   */
  public static StoredBlock read(
      Frame frame, BlockHeader header, InputStream in, long number, Plugins plugins)
      throws IOException {
    int length = header.payloadLength();
    byte[] payload =
        new byte[Math.min(length, Math.max(1 << 20, length > 1 << 20 ? in.available() : 0))];
    int size = in.readNBytes(payload, 0, payload.length);
    while (size == payload.length && size < length) {
      payload = Arrays.copyOf(payload, (int) Math.min(length, 2L * size));
      size += in.readNBytes(payload, size, payload.length - size);
    }
    if (size < length) {
      throw Frame.cutShort(frame.position() + frame.size() + size);
    }
    return new StoredBlock(number, frame.position(), header, payload, plugins);
  }

  public BlockHeader header() {
    return header;
  }

  @Override
  public long footprint() {
    Codec codec = installedCodec();
    return payload.length
        + (codec == null ? 0 : codec.footprint(payload.length, header.plainLength()));
  }

  @Override
  public Text open() throws IOException {
    CRC32C checksum = new CRC32C();
    checksum.update(payload);
    if ((int) checksum.getValue() != header.payloadChecksum()) {
      throw new CorruptDataException(this + " fails its checksum");
    }
    try {
      Text text =
          decode(header.has(BlockHeader.ESCAPED) ? Escaping.unescape(Text.wrap(payload)) : payload);
      if (text.length() != header.plainLength()) {
        throw new CorruptDataException(
            "its text has " + text.length() + " bytes, not " + header.plainLength());
      }
      return text;
    } catch (CorruptDataException e) {
      throw new CorruptDataException(this + " is damaged: " + e.getMessage(), e);
    } catch (RuntimeException | LinkageError e) {
      throw new CorruptDataException(this + " made codec '" + header.codec() + "' fail: " + e, e);
    }
  }

  @Override
  public String toString() {
    return "block " + number + " at byte " + position;
  }

  private Text decode(byte[] encoded) throws IOException {
    if (header.codec().equals(BlockHeader.STORED)) {
      return Text.wrap(encoded);
    }
    Codec codec;
    try {
      codec = plugins.codec(header.codec());
    } catch (IllegalArgumentException missing) {
      throw new UnsupportedDataException(String.valueOf(missing.getMessage()));
    }
    if (header.plainLength() > codec.maxBlockSize()) {
      throw new CorruptDataException(
          "it claims "
              + header.plainLength()
              + " bytes where the limit is "
              + codec.maxBlockSize());
    }
    return codec.open(ByteBuffer.wrap(encoded).asReadOnlyBuffer(), header.plainLength());
  }

  private @Nullable Codec installedCodec() {
    if (header.codec().equals(BlockHeader.STORED)) {
      return null;
    }
    try {
      return plugins.codec(header.codec());
    } catch (IllegalArgumentException reportedOnOpening) {
      return null;
    }
  }
}
