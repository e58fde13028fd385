package dev.pleat.benchmarks;

import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Plugins;
import dev.pleat.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One thread writes or reads a whole file in a format. */
@State(Scope.Thread)
public class FormatBenchmark {
  @Param(Corpus.LOG)
  public String file;

  @Param("unix-z")
  public String name;

  private final byte[] buffer = new byte[1 << 16];
  private Format format;
  private Text plain;
  private byte[] encoded;

  /**
   * Encodes the file, with letters for its digits if the format needs that, and checks the result.
   */
  @Setup
  public void prepare() throws IOException {
    byte[] bytes = Files.readAllBytes(Corpus.path(file));
    if (List.of("rle-count-first", "rle-compact", "rle-char-first").contains(name)) {
      for (int at = 0; at < bytes.length; at++) {
        bytes[at] =
            (byte) (bytes[at] >= '0' && bytes[at] <= '9' ? bytes[at] - '0' + 'a' : bytes[at]);
      }
    }
    plain = Text.wrap(bytes);
    format = Plugins.load().format(name);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.encode(Pieces.of(plain), out);
    encoded = out.toByteArray();
    if (format.decode(new ByteArrayInputStream(encoded)).mismatch(Pieces.of(plain)) >= 0
        || (name.equals("unix-z") && decodeByPeer() != bytes.length)) {
      throw new IllegalStateException(name + " does not round-trip " + file);
    }
  }

  @Benchmark
  public void encode() throws IOException {
    format.encode(Pieces.of(plain), OutputStream.nullOutputStream());
  }

  @Benchmark
  public void decode() throws IOException {
    format.decode(new ByteArrayInputStream(encoded)).writeTo(OutputStream.nullOutputStream());
  }

  @Benchmark
  public long decodeByPeer() throws IOException {
    long length = 0;
    try (InputStream in = new ZCompressorInputStream(new ByteArrayInputStream(encoded))) {
      for (int count; (count = in.read(buffer)) >= 0; ) {
        length += count;
      }
    }
    return length;
  }
}
