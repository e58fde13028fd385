package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pleat.cli.console.Console;
import dev.pleat.testkit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, on files in a temporary folder. */
abstract class CliFixture {
  static final byte[] WORDS = Samples.words(new Random(1), 20_000);

  @TempDir Path folder;
  byte[] stdin = {};
  String terminals = "";

  static final class Result {
    final int status;
    final byte[] bytes;
    final String out;
    final String err;

    Result(int status, byte[] bytes, String err) {
      this.status = status;
      this.bytes = bytes;
      this.out = new String(bytes, UTF_8);
      this.err = err;
    }

    Result succeeds() {
      assertThat(err).isEmpty();
      assertThat(status).isZero();
      return this;
    }

    Result fails(String... words) {
      assertThat(err)
          .startsWith("pleat: ")
          .hasLineCount(1)
          .contains(words)
          .doesNotContain("internal error");
      assertThat(status).isEqualTo(2);
      return this;
    }
  }

  Result pleat(Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Cli.run(new Console(new ByteArrayInputStream(stdin), out, err, terminals), words);
    return new Result(status, out.toByteArray(), err.toString(UTF_8));
  }

  Path file(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  Path file(String name, String text) throws IOException {
    return file(name, text.getBytes(UTF_8));
  }

  /** Returns a Pleat file of these bytes, in blocks of at most {@code blockSize}. */
  Path packed(String name, byte[] bytes, int blockSize) throws IOException {
    return file(
        name,
        pleat("compress", "-c", "--block-size", blockSize, file("source", bytes)).succeeds().bytes);
  }

  Path gzipped(String name, byte[] bytes) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.write(bytes);
    }
    return folder.resolve(name);
  }
}
