package dev.pleat.hadoop;

import dev.pleat.container.PleatInputStream;
import dev.pleat.container.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;

/** A whole file, or after each reset whatever file the underlying stream holds next. */
final class WholeInput extends CompressionInputStream {
  private final ReadOptions options;
  private PleatInputStream text;

  WholeInput(InputStream in, ReadOptions options) throws IOException {
    super(in);
    this.options = options;
    this.text = new PleatInputStream(in, options);
  }

  @Override
  public int read() throws IOException {
    return text.read();
  }

  @Override
  public int read(byte[] into, int at, int wanted) throws IOException {
    return text.read(into, at, wanted);
  }

  @Override
  public void resetState() {
    text = new PleatInputStream(in, options);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
