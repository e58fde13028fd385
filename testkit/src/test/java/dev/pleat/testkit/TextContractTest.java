package dev.pleat.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pleat.Text;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextContractTest {
  private static final byte[] WORDS = Samples.words(new Random(1), 2_000);

  @Test
  void passesArrayTexts() throws IOException {
    for (byte[] sample : Samples.all().values()) {
      TextContract.check(sample, Text.of(sample));
    }
  }

  @Test
  void catchesACountThatMissesAMatch() {
    assertFails(
        new Faithful() {
          @Override
          public long count(Text pattern) {
            return Math.max(0, super.count(pattern) - 1);
          }
        });
  }

  @Test
  void catchesAReadThatSpillsOverItsRange() {
    assertFails(
        new Faithful() {
          @Override
          public void read(long offset, byte[] into, int at, int count) {
            super.read(offset, into, at, count);
            Arrays.fill(into, at + count, into.length, (byte) 0);
          }
        });
  }

  @Test
  void catchesASignedOrder() {
    assertFails(
        new Faithful() {
          @Override
          public int compareTo(Text other) {
            return Arrays.compare(WORDS, other.toByteArray());
          }
        });
  }

  private static void assertFails(Text text) {
    assertThatThrownBy(() -> TextContract.check(WORDS, text)).isInstanceOf(AssertionError.class);
  }

  private static class Faithful implements Text {
    @Override
    public long length() {
      return WORDS.length;
    }

    @Override
    public void read(long offset, byte[] into, int at, int count) {
      Text.wrap(WORDS).read(offset, into, at, count);
    }
  }
}
