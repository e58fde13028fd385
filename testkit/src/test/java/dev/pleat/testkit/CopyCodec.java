package dev.pleat.testkit;

import dev.pleat.Codec;
import dev.pleat.CorruptDataException;
import dev.pleat.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** The least that a codec can be: two methods, and a text of two methods. */
public final class CopyCodec implements Codec {
  @Override
  public String name() {
    return "copy";
  }

  @Override
  public String description() {
    return "keeps the bytes as they are";
  }

  @Override
  public void encode(Text plain, OutputStream out) throws IOException {
    plain.writeTo(out);
  }

  @Override
  public Text open(ByteBuffer encoded, long length) throws IOException {
    if (encoded.remaining() != length) {
      throw new CorruptDataException("the copy has the wrong length");
    }
    ByteBuffer bytes = encoded.slice();
    return new Text() {
      @Override
      public long length() {
        return length;
      }

      @Override
      public void read(long offset, byte[] into, int at, int count) {
        bytes.get((int) Objects.checkFromIndexSize(offset, count, length), into, at, count);
      }
    };
  }
}
