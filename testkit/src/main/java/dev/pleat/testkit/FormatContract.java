package dev.pleat.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.pleat.Format;
import dev.pleat.Pieces;
import dev.pleat.Plugins;
import dev.pleat.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The tests that every format that can carry any bytes must pass. */
public abstract class FormatContract {
  /** For subclasses. */
  protected FormatContract() {}

  /** Returns the format under test. */
  protected abstract Format format();

  /** Returns {@code plain} in the format. */
  protected final byte[] encode(byte[] plain) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format().encode(Pieces.of(new ByteArrayInputStream(plain)), out);
    return out.toByteArray();
  }

  /** Returns the text that {@code encoded} stands for. */
  protected final byte[] decode(byte[] encoded) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Pieces pieces = format().decode(new ByteArrayInputStream(encoded))) {
      pieces.writeTo(out);
    }
    return out.toByteArray();
  }

  /** Decoding gives back what was encoded. */
  @TestFactory
  public Stream<DynamicTest> roundTrips() {
    return Samples.all().entrySet().stream()
        .map(
            sample ->
                dynamicTest(
                    sample.getKey(),
                    () ->
                        assertThat(decode(encode(sample.getValue())))
                            .isEqualTo(sample.getValue())));
  }

  /** Input may arrive one byte at a time, as from a slow pipe. */
  @Test
  public void readsATrickle() throws IOException {
    byte[] plain = Samples.words(new Random(1), 3_000);
    InputStream trickle =
        new ByteArrayInputStream(encode(plain)) {
          @Override
          public synchronized int read(byte[] into, int at, int count) {
            return super.read(into, at, Math.min(count, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    try (Pieces pieces = format().decode(trickle)) {
      assertThat(pieces.mismatch(Pieces.of(Text.of(plain)))).isEqualTo(-1);
    }
  }

  /** The loader finds it, and it does not claim plain text as its own. */
  @Test
  public void isRegistered() {
    assertThat(Plugins.load().format(format().name())).hasSameClassAs(format());
    assertThat(format().recognizes(Text.of("Chapter "))).isFalse();
    assertThat(format().recognizes(Text.of(""))).isFalse();
  }
}
