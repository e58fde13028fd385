package dev.pleat.hadoop;

import dev.pleat.container.PleatOutputStream;
import dev.pleat.container.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/**
 * Writes a file, and another after each reset. As with Hadoop's other codecs, {@code flush} does
 * not end a block: writers of records call it often.
 */
final class MemberOutput extends CompressionOutputStream {
  private final WriteOptions options;
  private PleatOutputStream member;

  MemberOutput(OutputStream out, WriteOptions options) {
    super(out);
    this.options = options;
    this.member = new PleatOutputStream(out, options);
  }

  @Override
  public void write(int value) throws IOException {
    member.write(value);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    member.write(bytes, from, count);
  }

  @Override
  public void finish() throws IOException {
    member.finish();
  }

  @Override
  public void resetState() {
    member = new PleatOutputStream(out, options);
  }
}
